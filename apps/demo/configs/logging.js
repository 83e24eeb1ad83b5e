export default {
  channels: {
    file: { driver: 'file', path: 'storage/logs/shop.log' },
    both: { driver: 'stack', channels: ['stderr', 'file'] },
  },
}

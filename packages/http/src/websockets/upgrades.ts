/** The upgrade requests of socket.io, whose own adapter covers the `ws` connections beneath it. */
export const ofSocketIo: WeakSet<object> = new WeakSet()

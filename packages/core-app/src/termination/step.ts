/** Something of the program's that termination runs and waits for. `name` starts a sentence in a report. */
export interface Step {
  readonly name: string
  run(): unknown
}

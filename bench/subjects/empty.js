// A program with nothing to do, so that only its start is timed.
process.exitCode = 0

/** Node's flags for a process that ends before optimizing its code would pay. */
export const SHORT_LIVED_FLAGS = ["--no-opt", "--liftoff-only", "--single-threaded-gc"];

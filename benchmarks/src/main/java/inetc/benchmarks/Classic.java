package inetc.benchmarks;

/** The seven programs by which Inpla compares itself with other languages. */
enum Classic {
  FIB("fib", "fib-38"),
  ACKERMANN("ackermann", "ack-stream_3-11"),
  QUEENS("queens", "nqueen-12"),
  BUBBLE_SORT("bubble-sort", "bsort-20000"),
  INSERTION_SORT("insertion-sort", "isort-20000"),
  QUICKSORT("quicksort", "qsort-800000"),
  MERGE_SORT("merge-sort", "msort-800000");

  /** Its name among our programs, and among Inpla's. */
  final String ours;

  final String theirs;

  Classic(String ours, String theirs) {
    this.ours = ours;
    this.theirs = theirs;
  }
}

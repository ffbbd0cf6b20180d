/** What generated code links against. */
module inetc.runtime {
  exports inetc.runtime;
}

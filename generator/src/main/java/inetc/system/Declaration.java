package inetc.system;

/** One statement of a system. */
public sealed interface Declaration
    permits Constructor, Form, Data, Omission, Rule, Format, Job, Provenance, Sharing {}

package inetc.core;

import inetc.functional.Checked;

/** The program of a {@code CheckedProgram}. Its syntax tree is no part of the API. */
public record Program(Language language, Checked checked) {}

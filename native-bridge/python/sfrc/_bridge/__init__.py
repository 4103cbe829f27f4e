"""The ways into Java, by the C library and by the command, and the errors that come back."""

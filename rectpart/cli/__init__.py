"""The command line: a thin skin on the library, one command a file."""

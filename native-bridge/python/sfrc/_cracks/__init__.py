"""Reads the cracks of a host's model, and gives them as a table, a picture or a file."""

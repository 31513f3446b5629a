"""Runs a program on pretended hardware for `lutc log`, and writes what it sends as a trace."""

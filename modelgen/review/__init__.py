"""Tracing, auditing and comparing workbooks."""

"""Reads a workbook of ours: its stamp, its tables and its inputs."""

"""Settles a linked set, and writes its workbooks and report."""

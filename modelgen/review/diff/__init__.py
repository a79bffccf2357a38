"""Snapshots of workbooks, golden files, and what differs between two of them."""

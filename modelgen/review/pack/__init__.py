"""The evidence pack: an audit as a document to print, sign and file."""

"""Lays out and draws the results of an audit. It computes no audited value."""

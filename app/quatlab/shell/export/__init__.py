"""Encodes and writes exported pictures, clips and handouts. headless/ renders them."""

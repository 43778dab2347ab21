"""Numerical methods over batches of variants. Each says where it has no answer that can be trusted."""

"""Torquiz as an LTI 1.3 Advantage tool: launches, deep linking, rosters and scores."""

"""Tools for people who write rules: examples, lint, comparison, descriptions, reference pages and editor schemas."""

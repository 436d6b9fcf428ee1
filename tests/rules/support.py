"""Checking a work under the shipped packs, and picking figures out of the result."""

import yaml

import checker
from tests.support import ROOT, findings


def sample_work(pack, name):
    """The work of one of a pack's samples, with its numbers as numbers."""
    return yaml.safe_load((ROOT / "rules" / pack / "samples" / f"{name}.yaml").read_text("utf-8"))["works"][0]


def table_rows(pack, file, name):
    blocks = yaml.safe_load((ROOT / "rules" / pack / file).read_text("utf-8"))["rules"]
    return next(block["let"][name]["table"]["rows"] for block in blocks if name in block.get("let", {}))


def check_work(work, phase="design", **scheme):
    return checker.check({"format": 1, "phases": [phase], "works": [{"id": "A", **work}], **scheme})


def by_id(result):
    """Each rule's finding; of several rows, the last."""
    return {finding["rule"]: finding for finding in result["findings"]}


def by_number(result):
    return {rule.split("/")[1]: finding for rule, finding in by_id(result).items()}


def one(result, rule):
    (finding,) = findings(result, rule)
    return finding


def column(result, rule, key):
    """One key of each of a rule's findings."""
    return [finding[key] for finding in findings(result, rule)]


def steps(finding, name):
    """Each value that the trace has for a quantity."""
    return [step["value"] for step in finding["trace"] if step.get("name") == name and "value" in step]


def traced(finding, name):
    return steps(finding, name)[0]

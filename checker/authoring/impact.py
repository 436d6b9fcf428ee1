"""What a change of rules does to schemes that were checked before."""

from collections.abc import Mapping

from checker.api import Source, check_with
from checker.authoring.diff import Side, pairs
from checker.engine.plain import Json
from checker.errors import InputError


class Impact:
    """The new version takes the old one's place wherever that was used, whatever its own dates and regions."""

    def __init__(self, old: Side, new: Side) -> None:
        self.sides = old, new
        both = [(before, after) for before, after in pairs(old, new) if before and after]
        self.trials = (
            {before.amends: before.id for before, _ in both if before.amends},
            {before.amends or before.id: after.id for before, after in both if after.amends or after.id != before.id},
        )
        self.renamed = {after.id: before.id for before, after in both if bool(before.amends) == bool(after.amends)}

    def on(self, scheme: Source) -> Json:
        """`old` and `new` are the verdicts; null, with `errors`, if that side cannot use the scheme."""
        entry: Json = {"file": None if isinstance(scheme, Mapping) else str(scheme), "errors": [], "findings": []}
        found = []
        for name, side, trial in zip(("old", "new"), self.sides, self.trials, strict=True):
            try:
                result = check_with(scheme, side.library, trial)
                entry[name] = result["verdict"]
                found.append(self.keyed(result["findings"], self.renamed if name == "new" else {}))
            except InputError as error:
                entry[name] = None
                entry["errors"] = [problem.as_json() for problem in error.problems]
        if len(found) == 2:
            before, after = found
            for key in dict.fromkeys([*after, *before]):
                old, new = before.get(key, {}), after.get(key, {})
                if _standing(old) != _standing(new):
                    heading = {name: (new or old)[name] for name in ("rule", "work", "item", "title")}
                    entry["findings"].append(heading | {"old": _state(old), "new": _state(new)})
        return entry

    @staticmethod
    def keyed(findings: list[Json], renamed: Mapping[str, str]) -> dict[tuple[str, ...], Json]:
        return {
            (f["work"], renamed.get(f["pack"], f["pack"]), f["rule"].partition("/")[2], f["item"]): f for f in findings
        }


def _standing(finding: Json) -> object:
    """No finding counts as not applicable. A failure that changes strength has flipped too."""
    status = finding.get("status", "not_applicable")
    return (status, finding["strength"]) if status == "fail" else status


def _state(finding: Json) -> Json | None:
    return {key: finding[key] for key in ("status", "strength", "value", "limit", "unit")} if finding else None

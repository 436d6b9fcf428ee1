"""When and where each edition is in force."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date, timedelta
from pathlib import Path

from checker.errors import Fault, InputError
from checker.files.cached import CachedDocument
from checker.files.nodes import read_bytes
from checker.packs.source import Pack


@dataclass(frozen=True)
class Edition:
    id: str
    code: str
    start: str | None = None
    until: str | None = None
    successor: str | None = None
    regions: tuple[str, ...] | None = None

    def in_force(self, day: str | None) -> bool:
        """Without a date, today."""
        day = day or date.today().isoformat()
        return (self.start or "") <= day <= (self.until or day)

    def reaches(self, region: str | None) -> bool:
        return self.regions is None or region in self.regions

    def meets(self, other: "Edition") -> bool:
        """Some scheme would get both unasked."""
        together = self.regions is None or other.regions is None or not set(self.regions).isdisjoint(other.regions)
        return together and all(not a.until or (b.start or "") <= a.until for a, b in ((self, other), (other, self)))


class Editions:
    def __init__(self, packs: Iterable[Pack], lists: Iterable[Path]) -> None:
        """`lists` are editions.yaml files; a later one adds to and corrects an earlier one."""
        self.known: dict[str, Edition] = {}
        manifests = [pack.manifest for pack in packs]
        for data in (manifest.data for manifest in manifests):
            period, regions = data.get("in_force", {}), tuple(data["regions"]) if "regions" in data else None
            code = data.get("code", data["id"])
            self.known[data["id"]] = Edition(data["id"], code, period.get("from"), period.get("until"), None, regions)
        for path in lists:
            document = CachedDocument(read_bytes(path), str(path), "editions")
            if "strength" in document.data:
                self.strength: str = document.data["strength"]
            for entry in document.data.get("withdrawn", ()):
                self._withdraw(entry["id"], entry.get("code"), entry["until"], entry.get("successor"))
        for manifest in manifests:
            if old := manifest.data.get("replaces"):
                start = self.known[manifest.data["id"]].start
                if (
                    old not in self.known
                    or old == manifest.data["id"]
                    or not start
                    or start[:10] == date.min.isoformat()
                ):
                    raise InputError([Fault("rules.bad_succession", id=old).at(manifest.place("replaces"))])
                eve = date.fromisoformat(start[:10]) - timedelta(days=1)
                self._withdraw(old, None, self.known[old].until or eve.isoformat(), manifest.data["id"])

    def _withdraw(self, name: str, code: str | None, until: str, successor: str | None) -> None:
        self.known[name] = replace(self.known.get(name, Edition(name, code or name)), until=until, successor=successor)

"""The sheets of a form to the same nodes that its YAML would give."""

import re
from dataclasses import dataclass, field, replace

from checker.errors import Fault, InputError, Place, Problem, suggest
from checker.files.grid import Cells, Grid
from checker.files.limits import MOST_PROBLEMS
from checker.files.nodes import Node
from checker.files.typed import Schema
from checker.forms.documents import NotAForm
from checker.forms.layout import HEADINGS, ID, SUMMARY_TAG, TAG, TYPE, VERSION, WORKS, fields_of, is_table
from checker.intake.headings import OWNER, Heading, Path, find_header, is_remark, keyed
from checker.intake.names import field_named, nearest
from checker.intake.tables import Row, put, read_list, read_rows, refusal, row_schema
from checker.intake.text import fold, is_blank, is_dash, is_example, narrow, same_id
from checker.intake.units import unit_or_none
from checker.scheme.schemas import SCHEME, Schemas

_ROLES = {fold(word): role for role, words in HEADINGS.items() for word in words.values()}


@dataclass(frozen=True)
class _Tag:
    part: str
    """`scheme` or a type of work; empty on a sheet of guidance."""
    path: str
    """Of the list that the sheet holds; empty on a sheet of fields."""


@dataclass
class _Part:
    """The scheme's own fields, or the works of one type."""

    name: str
    schema: Schema
    trees: list[tuple[int, Node]] = field(default_factory=list)
    """Each with its position."""

    def lists(self) -> dict[Path, Schema]:
        return {path: each for path, each in fields_of(self.schema) if each["type"] == "array"}


def read_form(grids: list[Grid], file: str, schemas: Schemas) -> Node:
    return _Form(file, schemas).read(grids)


class _Form:
    def __init__(self, file: str, schemas: Schemas) -> None:
        self.file, self.schemas = file, schemas
        self.parts: dict[str, _Part] = {}
        self.problems: list[Problem] = []

    def read(self, grids: list[Grid]) -> Node:
        tagged = [(grid, self.take_tag(grid)) for grid in grids]
        if not any(tag for _, tag in tagged):
            cells = (cell for grid in grids for _, row in grid.head() for cell in row.values())
            raise NotAForm(self.file, any(cell.text == SUMMARY_TAG for cell in cells))
        for grid, tag in sorted(tagged, key=lambda each: not each[1] or bool(each[1].path)):  # sheets of fields first
            try:
                if not tag:
                    self.untagged(grid)
                elif tag.path:
                    self.table(grid, self.part(tag.part, grid), tuple(tag.path.split(".")))
                elif tag.part:
                    self.fields(grid, self.part(tag.part, grid))
            except InputError as error:
                self.problems += error.problems
        scheme = self.parts.pop(SCHEME, None)
        if not self.problems and (not scheme or len(scheme.trees) != 1):
            self.problems.append(Fault("forms.one_scheme").at(Place(self.file)))
        if self.problems or not scheme:
            raise InputError(self.problems[:MOST_PROBLEMS])
        works = sorted((tree for part in self.parts.values() for tree in part.trees), key=lambda tree: tree[0])
        root = scheme.trees[0][1]
        if works:
            put(root, (WORKS,), works[0][1].holding([tree for _, tree in works]))
        return root

    def take_tag(self, grid: Grid) -> _Tag | None:
        """The tag, which is then removed with the titles above it."""
        for number, cells in grid.head():
            for cell in cells.values():
                if match := TAG.fullmatch(cell.text):
                    if int(match[1]) > VERSION:
                        raise refusal(cell, "forms.newer", version=match[1])
                    for above, row in grid.head():
                        if above <= number and len(set(map(id, row.values()))) == 1:
                            del grid.rows[above]
                    return _Tag(match[2] or "", match[3] or "")
        return None

    def part(self, name: str, grid: Grid) -> _Part:
        if name not in self.parts:
            if name not in (SCHEME, *self.schemas.type_names):
                fault = Fault("forms.unknown_type", name=name, hint=suggest(name, self.schemas.type_names))
                raise InputError([fault.at(grid.place)])
            self.parts[name] = _Part(
                name, self.schemas.scheme if name == SCHEME else self.schemas.work_type(name).schema
            )
        return self.parts[name]

    def untagged(self, grid: Grid) -> None:
        """A table that was pasted over its sheet's tag is known by the sheet's name. Other sheets are the user's."""
        if not grid.rows or is_remark(grid.sheet or ""):
            return
        lists = [(part, path, each) for part in self.parts.values() for path, each in part.lists().items()]
        named = [found for found in lists if field_named(grid.sheet or "", {"properties": {found[1][-1]: found[2]}})]
        if len(named) == 1:
            self.table(grid, *named[0][:2])
            return
        headers = (find_header(grid, each["items"]) for _, _, each in lists if is_table(each))
        if named or _roles(grid) or any(header and header.fields > max(len(header.unknown), 1) for header in headers):
            raise InputError([Fault("forms.untagged").at(grid.place)])

    def fields(self, grid: Grid, part: _Part) -> None:
        if not (found := _roles(grid)):
            raise InputError([Fault("forms.no_headings").at(grid.place)])
        top, roles = found
        columns = {role: column for column, role in roles.items()}
        trees = {column: grid.rows[top][column].holding({}) for column, role in roles.items() if role == "value"}
        paths = {same_id(".".join(path)): path for path, _ in fields_of(part.schema)}
        for number, cells in grid.rows.items():
            if number <= top:
                continue
            label, name, unit = (cells.get(columns.get(role, -1), Node(None)) for role in ("label", "name", "unit"))
            filled = self.filled(cells, roles, label)
            try:
                heading = _field_of(label, name, paths, part.schema)
            except Fault as fault:
                self.problems += [fault.at((label if label.text else cell).place()) for cell in filled.values()]
                continue
            if heading.unit and not is_dash(unit.text) and fold(heading.unit) != fold(unit.text):
                self.problems.append(Fault("forms.two_units", one=heading.unit, other=unit.text).at(unit.place()))
            for column, tree in trees.items():
                cell = filled.get(column) or Node(None, grid.file, number, sheet=grid.sheet, column=column)
                put(tree, heading.path, replace(cell, unit=heading.unit or (None if is_blank(unit) else unit.text)))
        for column, tree in trees.items():
            assert isinstance(tree.value, dict)
            if not all(map(is_blank, tree.value.values())):
                if part.name != SCHEME:
                    put(tree, (TYPE,), tree.holding(part.name))
                position = re.search(r"[0-9]{1,6}", narrow(grid.rows[top][column].text))
                part.trees.append((int(position[0]) if position else 0, tree))

    def filled(self, cells: Cells, roles: dict[int, str], label: Node) -> Cells:
        """A row's values. One that was typed anywhere but in a column of values is not passed over."""
        values, strays = {}, []
        for column, cell in cells.items():
            if cell is label or is_blank(cell):
                continue
            if roles.get(column) == "value":
                merged = cell.line != max(each.line or 0 for each in cells.values())
                values[column] = replace(cell, fault=Fault("intake.merged_across")) if merged else cell
            elif cell.column == column and _is_stray(cell, roles.get(column)):
                strays.append(cell)
        for cell in strays:
            if not values or roles.get(cell.column or 0) != "unit":  # beside a value, a unit is judged with it
                self.problems.append(Fault("forms.wrong_column", text=cell.text[:80]).at(cell.place()))
        return values

    def table(self, grid: Grid, part: _Part, path: Path) -> None:
        if not grid.rows:
            return
        if not (schema := part.lists().get(path)):
            raise InputError([Fault("forms.unknown_list", name=".".join(path)).at(grid.place)])
        row = row_schema(schema, path[-1])
        if not (header := find_header(grid, row)):
            raise InputError([Fault("intake.no_headings", hint=nearest("", row)).at(grid.place)])
        for tree, rows in _by_owner(read_rows(grid, header, row), part):
            entries = read_list(rows, schema, path[-1])
            unowned = {each.number for each in rows if is_blank(each.cells.get((OWNER,), Node(None)))}
            if len(part.trees) > 1 and (stray := next((e for e in entries if e.line in unowned), None)):
                raise refusal(stray, "forms.which_work")
            if entries and tree is None:
                raise refusal(entries[0], "forms.no_work", name=part.name)
            if entries and tree:
                put(tree, path, entries[0].holding(entries))


def _is_stray(cell: Node, role: str | None) -> bool:
    """It is not what its column holds, so it may be a value that missed its own."""
    if role == "unit":
        return unit_or_none(cell.text) is None
    return role is None or (role == "example" and not is_example(cell))


def _roles(grid: Grid) -> tuple[int, dict[int, str]] | None:
    """The row of headings of a sheet of fields, and what each column is for."""
    for number, cells in grid.head():
        words = {column: fold(cell.text[:50]) for column, cell in cells.items() if cell.column == column}
        roles = {c: _ROLES.get(word.rstrip("0123456789")) or "help" * is_remark(word) for c, word in words.items()}
        found = [role for role in roles.values() if role not in ("", "value", "help")]
        if "value" in roles.values() and "name" in found and len(set(found)) == len(found):
            return number, {column: role for column, role in roles.items() if role}
    return None


def _field_of(label: Node, name: Node, paths: dict[str, Path], schema: Schema) -> Heading:
    """By its name alone: the same label may stand in several groups."""
    if not name.text:
        raise Fault("forms.no_name")
    if (path := paths.get(same_id(name.text))) is None:
        raise Fault("input.unknown_key", key=name.text[:80], hint=suggest(name.text[:80], paths))
    return keyed(label.text, path, schema, unit_in_label=False)


def _by_owner(rows: list[Row], part: _Part) -> list[tuple[Node | None, list[Row]]]:
    """A row without a work's id goes with the row above it."""
    trees = [tree for _, tree in part.trees]
    ids = {same_id(tree.get(ID).text): position for position, tree in enumerate(trees)}
    owned: dict[int, list[Row]] = {}
    position = 0
    for row in rows:
        if trees and not is_blank(owner := row.cells.get((OWNER,), Node(None))):
            if same_id(owner.text) not in ids:
                known = [tree.get(ID).text for tree in trees]
                raise refusal(owner, "input.unknown_id", id=owner.text, list=WORKS, hint=suggest(owner.text, known))
            position = ids[same_id(owner.text)]
        owned.setdefault(position, []).append(row)
    return [(trees[position] if trees else None, each) for position, each in owned.items()]

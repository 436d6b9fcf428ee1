"""Finding a field in a form."""


def cell_of(sheet, name, row=None):
    """The value cell of a field, or the cell of a table's column in `row`."""
    for cell in (cell for cells in sheet.iter_rows() for cell in cells):
        if str(cell.value).split("\n")[-1] == name and (cell.row == 4) == bool(row):
            return sheet.cell(row, cell.column) if row else sheet.cell(cell.row, 2)
    raise KeyError(name)

from smart7094.machine.printer import DOUBLE, OVERPRINT, PAGE_LINES, Printer


def test_every_page_has_a_numbered_heading_and_fits_the_paper():
    printer = Printer("HEADING", page=7)
    printer.lines(f"LINE {number}" for number in range(150))
    pages = [page.strip("\n").split("\n") for page in printer.paper().split("\f")]
    assert [page[0].split() for page in pages] == [["HEADING", "PAGE", n] for n in "789"]
    assert max(map(len, pages)) == PAGE_LINES
    assert sum(line.startswith("LINE") for page in pages for line in page) == 150


def test_carriage_control():
    printer = Printer()
    printer.line("A   C")
    printer.line("  B", OVERPRINT)
    printer.line("D", DOUBLE)
    printer.line("E")
    assert [record[0] for record in printer.records] == ["1", "0", "+", "0", " "]
    assert printer.paper().split("\n")[2:] == ["A B C", "", "D", "E", ""]


def test_a_long_line_is_folded_within_120_positions_and_loses_nothing():
    printer = Printer()
    printer.line("WORD " * 100 + "X" * 300)
    assert max(map(len, printer.records)) == 120
    assert "".join("".join(record[1:] for record in printer.records[1:]).split()) == (
        "WORD" * 100 + "X" * 300
    )


def test_control_codes_do_not_reach_the_paper():
    printer = Printer("\x1b[2J")
    printer.line("A\x1b[31m\fB\x07")
    assert not set("\x1b\f\x07") & set(printer.paper())

"""Headings of several rows, merged cells, totals and second tables."""

import csv
import io

import openpyxl
import pytest

from bearing_cad import InputError
from bearing_cad.spec import parse_spec
from bearing_cad.spec.readers import read_source

ROW = "p,rudder,orkot-tlm,199.9,200,230,230.2,250,-10 C\n"
TOP = "name,type,material,shaft,,housing,,length,temp_min\n"
TWO_ROWS = TOP + ",,,min,max,min,max,,\n"
FLAT = "name,type,material,shaft min,shaft max,housing min,housing max,length,temp_min\n"


@pytest.fixture(params=["csv", "xlsx"])
def read(request, tmp_path):
    def call(text, merge=()):
        path, notices = tmp_path / f"a.{request.param}", []
        if request.param == "csv":
            path.write_text(text, encoding="utf-8")
        else:
            book = openpyxl.Workbook()
            for row in csv.reader(io.StringIO(text)):
                book.active.append([cell or None for cell in row])
            for cells in merge:
                book.active.merge_cells(cells)
            book.save(path)
        return read_source(path, notices), " ".join(notices)

    return call


def sizes(entry):
    spec, problems = parse_spec(entry)
    assert problems == []
    return pytest.approx((spec.shaft.min, spec.shaft.max, spec.housing.min, spec.housing.max, spec.length))


@pytest.mark.parametrize(
    "heading",
    [
        TWO_ROWS,
        "Project,Refit\n" + TWO_ROWS,
        TOP + ",,,Minimum,Maximum,from,to,mm,\n",
        TWO_ROWS + ",,,mm,,(mm),(mm),[mm],°C\n",
        TOP.replace("shaft", "Shaft Ø (mm)") + ",,,min.,max.,Lower,Upper,,\n",
        ",,,Shaft,,Housing bore,,,Temperature\nname,type,material,min,max,min,max,length,min\n",
        FLAT + "-,[-],(-),,,,,-,\n",
        "Bearing,,,Sizes,,,,,Duty\n" + FLAT,
        "name,type,material,shaft,shaft,housing,housing,length,temp_min\n,,,min,max,min,max,,\n",
    ],
)
def test_a_heading_of_several_rows(read, heading):
    (entry,), _ = read(heading + ROW)
    assert sizes(entry) == (199.9, 200, 230, 230.2, 250) and entry.values["name"] == "p"


def test_cells_merged_across_and_down(read):
    (entry,), notices = read(TWO_ROWS + ROW, ["D1:E1", "F1:G1", "A1:A2", "B1:B2", "C1:C2", "H1:H2", "I1:I2"])
    assert sizes(entry) == (199.9, 200, 230, 230.2, 250) and not notices


def test_units_with_digits_in_them(read):
    (entry,), _ = read("part,speed,pressure_limit\n,1/min,N/mm2\nPM2020HX,30,20\n")
    assert (parse_spec(entry)[0].speed, parse_spec(entry)[0].pressure_limit) == (30, 20)


def test_a_group_changes_what_its_columns_mean(read):
    (entry,), _ = read(",,Flange,,Shaft (in),\nname,length,diameter,thickness,nominal,fit\np,30,50,4,1,h7\n")
    assert entry.values.keys() == {"name", "length", "flange_diameter", "flange_thickness", "shaft"}
    assert parse_spec(entry)[0].shaft.max == pytest.approx(25.4)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (TOP + ",,,min,max,von,bis,,\n" + ROW, "row 2, column F: 'von' under 'housing' is not understood"),
        (TOP + ",,,fore,aft,fore,aft,,\n" + ROW, "row 2, column D: 'fore' under 'shaft'"),
        ("part,length,,shaft\n,,max,min\nPM2020HX,20,20,19.9\n", "column C: 'max' has no header above"),
        (TOP + ROW, "row 2, column E: '200' has no header, but seems to belong to 'shaft'"),
        ("part,length,\nPM2020HX,1,in\n", "column C: 'in' has no header"),
        (TOP + ",,,min,min,min,max,,\n" + ROW, "is in column D already"),
        ("part,load" + "," * 500 + "temp_max\nWC20HX,1 kN\n", "limit of 500 columns"),
    ],
    ids=range(7),
)
def test_a_heading_that_is_not_understood_gives_no_part(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_a_bad_heading_spares_the_other_sheets(tmp_path):
    book = openpyxl.Workbook()
    for sheet, text in ((book.active, TOP + ROW), (book.create_sheet(), FLAT + ROW)):
        for line in text.splitlines():
            sheet.append(line.split(","))
    book.save(tmp_path / "a.xlsx")
    bad, good = read_source(tmp_path / "a.xlsx", [])
    assert bad.problems and not bad.values and sizes(good) == (199.9, 200, 230, 230.2, 250)


@pytest.mark.parametrize(
    "total", ["Total,,,,,,,250,,4", ",TOTAL:,,199.9,,,,,,4", "Grand total (1),,,,,,,,,", ",,,,,,,,,4"]
)
def test_a_totals_row_is_passed_over(read, total):
    entries, notices = read(FLAT.replace("\n", ",qty\n") + ROW.replace("p,", "Total,") + total)
    assert [entry.values["name"] for entry in entries] == ["Total"] and "row 3: passed over" in notices


def test_each_table_on_a_sheet_has_its_own_heading(read):
    inches = "name,material,type,Housing (in),Shaft (in),Length (in),temp_min,temp_max,load,medium\n"
    entries, _ = read(TWO_ROWS + ROW + TWO_ROWS + ROW + "\n" + inches + "q,orkot-tlm,rudder,9..9.1,7.9..8,10\n")
    assert [*map(sizes, entries)] == [(199.9, 200, 230, 230.2, 250)] * 2 + [(200.66, 203.2, 228.6, 231.14, 254)]


@pytest.mark.parametrize(
    ("header", "keys"),
    [
        ("Material,OD,ID,THICKNESS", {"material", "outer_diameter", "inner_diameter", "thickness"}),
        ("ID,O.D. (mm),Thk,Qty", {"inner_diameter", "outer_diameter", "thickness", "quantity"}),
        ("ID,Part No.,Housing Bore,Size", {"part", "housing"}),
        ("Bearing ID,Material,Outside dia,Inside dia", {"material", "outer_diameter", "inner_diameter"}),
        (
            "Material,Lubricant,Max temp,Size (in)",
            {"material", "lubrication", "temp_max", "outer_diameter", "inner_diameter", "length"},
        ),
    ],
)
def test_peoples_words_in_headers(read, header, keys):
    (entry,), _ = read(f"{header}\n1,2,3,5 x 4 x 6\n")
    assert entry.values.keys() == keys


def test_a_stored_schedules_own_columns_are_not_refused_for_keys_that_came_later(read):
    own = "part,Shaft material,Fitting,Lube,Class ref,Fittings,Thrust\n"
    (old, new), notices = read(own + "PM2020HX,EN8 bar,by yard,EP2,A1,2,yes\nPM2020HX,stainless,press,grease,,,\n")
    assert old.values == {"part": "PM2020HX"} and new.values.keys() == {
        "part",
        "shaft_material",
        "fitting",
        "lubrication",
    }
    assert "row 2, column B: passed over" in notices and "'Fittings' (did you mean 'fitting'?)" in notices
    (entry,), _ = read("part,fitting,Peak load\nPM2020HX,weld,5 parsecs\n")
    assert {problem.field for problem in parse_spec(entry)[1]} == {"fitting", "peak_load"}
    with pytest.raises(InputError, match="misspelt"):
        read("part,peak_lod\nPM2020HX,5 kN\n")

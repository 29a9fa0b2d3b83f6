package scenarios

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// wantOutcome requires a list to give exactly these beams, with no doubt.
func wantOutcome(t *testing.T, data []byte, want string, readAs ...string) {
	t.Helper()
	if got, err := outcome(t, data, readAs...); got != want {
		t.Errorf("%.90q: got %q, %v; want %q", data, got, err, want)
	}
}

func wantRefusal(t *testing.T, data []byte, want ...string) {
	t.Helper()
	got, err := outcome(t, data)
	wantError(t, fmt.Sprintf("%.90q %s", data, got), err, want...)
}

func TestThousandsAreNotTakenForDecimals(t *testing.T) {
	for text, want := range map[string]string{
		"span,load_kn\n6.2,2.150\n4.8,870\n":              "2.15 or 2150",
		"span,load_kn\n6,2.150\n4,870.5\n":                "2.15 or 2150",
		"span,load_kn\n6.125,12.150\n":                    "12.15 or 12150",
		"span;load_kn\n6,2;2,150\n":                       "write 2,15 or 2150",
		"span,load\n6.2,1.250 tf\n":                       "1.25 or 1250",
		"span,load_kgf\n6.2,215.000\n4,87.000\n":          "215 or 215000",
		"span,floors,udl (kgf/m)\n6.2,1,1.500\n":          "1.5 or 1500",
		"span,floors,position (mm)\n6.2,1,3.100\n":        "3.1 or 3100",
		"span,more_loads\n6.2,2.150kN@3m\n":               "2.15 or 2150",
		"span,load_kn,governs\n6.2,2.150,shear_strut\n":   "2.15 or 2150",
		"span,load_kn,udl_kn_m\n6.2,2.150,0.125\n4,8,1\n": "2.15 or 2150",
	} {
		wantRefusal(t, []byte(text), "line 2, column", want)
	}

	for text, want := range map[string]float64{
		"span;load_kn\n6,2;2.150\n":                      2150,
		"span,load_kn\n6.2,\"2,150\"\n":                  2150,
		"span,load_tf\n6.200,140.125\n":                  1401.25, // 140 125 tf is out of range
		"span,load_kn\n6.2,12.150\n4,870.250\n":          12.15,
		"span,load_kn\n6.2,12.150\n4,1400.000\n":         12.15,
		"span,load_kn,governs\n6.2,12.155,shear_strut\n": 12.155,
	} {
		beams, _, err := readList(t, []byte(text), "")
		if err != nil || beams[0].Load != want {
			t.Errorf("%q: %v; want a load of %v", text, err, want)
		}
	}
}

func TestWhatIsNotCheckedIsRefused(t *testing.T) {
	for subject, columns := range map[string]string{
		"torsion": "Torção (tfm);14|Torsion;14|torque_kn_m;9|Mt;12|T (kN.m);12|Tsd;12|Momento torçor;3|Torção;sim|" +
			"Obs;tem torção de 14 tfm",
		"an applied moment": "Momento (kNm);80|Moment;80|M;80|Mx;8|My (tf.m);8|Momento aplicado;8|Md pilar (kNm);80|" +
			"Column moment;80|Momento Y;80|Extra;80 kN.m",
		"wind": "Momento vento (tfm);18|Vento (kN);20|Wind;yes|Cortante vento (kN);9|Força horizontal (kN);9|Hx;12|" +
			"Seismic shear;40|Obs;momento de vento 18 tfm",
		"prestress": "Protensão (kN);900|Temperatura;15|Recalque do apoio (mm);8",
		"a hole": "Furo (cm);30|Furo;sim|Furos;2|Hole dia. (mm);150|Web opening;20x40|Abertura;Ø15|Posição do furo (m);2|" +
			"Altura do furo;20|Dente Gerber;sim|Duto;Ø100|" +
			"Notes;150 mm hole near the support|Obs;no apoio: furo de 10",
		"an eccentricity": "Excentricidade (cm);5|Eccentricity;5|e (cm);5|ey;5|Exc.;7|Obs;pilar excêntrico",
	} {
		for column := range strings.SplitSeq(columns, "|") {
			header, _, _ := strings.Cut(column, ";")
			wantRefusal(t, withColumn(column), "column D", subject, "does not check", header+`=none"`)
			wantOutcome(t, withColumn(column), plainBeam, header+"=none")
		}
	}
	wantRefusal(t, []byte(head+"V1 (furo);6;40\n"), "line 2, column A", "a hole")
	wantRefusal(t, []byte(head+"V1;6;40\nObs: todas sob torção\n"), "torsion", `"line 3=none"`)
	wantRefusal(t, []byte(";;;Furo;\nViga;Vão;Carga (tf);b;h\nV1;6;40;20;30\n"), "column D", "column E", "a hole")

	for column := range strings.SplitSeq("Torção (tfm);0|Furo;não|Furo (cm);-|Abertura de fissuras (mm);0,2|"+
		"Momento máximo (kNm);90|Bending moment;90|Md+ (kN.m);90|Armadura lateral;2x4ø8|Preço/m;90|Recalque (mm);3|"+
		"Obs;sem furo nem torção|Obs;não há furos|"+
		"Obs;furo na laje|Obs;vento de 5 tf já incluído|Obra;Quatro Ventos|Torre;2", "|") {
		wantOutcome(t, withColumn(column), plainBeam)
	}
}

const (
	notedHead = "name,span,load_kn,obs\n"
	openQuote = notedHead + "V1,6,400,\"see drawing\nV2,7,1500\nV3,8,1600\n"
)

func TestQuotesMustClose(t *testing.T) {
	for text, want := range map[string]string{
		openQuote:                                 "line 2, column D: a quote",
		openQuote + "V4,5,900,\"other\"\n":        "line 2, column D: a quote",
		notedHead + "V1,6,400,\"see":              "line 2, column D: a quote",
		notedHead + "\"V1\" a,6,400,\"x\"\n":      "line 2, column A: a quote",
		"name,span,\"load_kn\nV1,6,400\n":         "line 1, column C: a quote",
		"\"Obra\n" + head + "V1;6;40\n":           "line 1, column A: a quote",
		openQuote + "V4,5,900,pipe of 4\"\n":      `take in "V2,7,1500"`,
		notedHead + "V1,6,400,\"\nV2,7,1500,\"\n": `take in "V2,7,1500,"`,
		"\"u\";v\n1;2\n":                          "no header row",
	} {
		wantRefusal(t, []byte(text), want)
	}
	wantRefusal(t, []byte(openQuote+strings.Repeat("V4,5,900\n", 500_000)), "line 2, column D: a quote")

	for written, want := range map[string]string{
		"\"see drawing\nrev A, sheet 2, detail 3, ok\"": "see drawing\nrev A, sheet 2, detail 3, ok",
		"\"a \"\"b\"\",\n\nc\"":                         "a \"b\",\n\nc",
		"12\" beam":                                     "12\" beam",
		"\"12\" beam\"":                                 "12\" beam",
	} {
		beams, tags, err := readList(t, []byte(notedHead+"V1,6,400,"+written+"\nV2,7,1500"), "")
		if err != nil || len(beams) != 2 || tags[0].Labels[0] != want {
			t.Errorf("%q: got %q, %v", written, tags, err)
		}
	}
	got, err := outcome(t, []byte(notedHead+"V1,6,400,\"was\nV1,5,300\"\n"), "obs=none")
	if !strings.HasPrefix(got, plainBeam+"\ndoubt: ") || !strings.Contains(got, `take in "V1,5,300"`) {
		t.Errorf("a column said to be text gave %q, %v", got, err)
	}
}

func BenchmarkRefuseOpenQuote(b *testing.B) {
	for _, rows := range []int{4000, 400_000} {
		s := Settings{Beams: filepath.Join(b.TempDir(), "beams.csv")}
		if err := os.WriteFile(s.Beams, []byte(openQuote+strings.Repeat("V4,5.5,900,ok\n", rows)), 0o600); err != nil {
			b.Fatal(err)
		}
		b.Run(fmt.Sprint(rows), func(b *testing.B) {
			for b.Loop() {
				if _, err := s.Grid(); err == nil {
					b.Fatal("accepted")
				}
			}
		})
	}
}

func TestAUnitIsJudgedByWhatTheCellShows(t *testing.T) {
	for code, shown := range map[string]string{
		`"P = "0" tf"`:            "P = 40 tf",
		`"N = "General" tf"`:      "N = 40 tf",
		`[=0]"-";0" tf"`:          "40 tf",
		`[>99]0" kN";0.0" tf"`:    "40.0 tf",
		`[<9]0;[<=40]0" tf";0`:    "40 tf",
		`0" tf/pilar"`:            "40 tf/pilar",
		`0" tf (característica)"`: "40 tf (característica)",
	} {
		in := func(header string) []byte {
			return workbookOf(t, "Viga;Vão;"+header+"\nV1;6;40", formatted("C2", code))
		}
		wantRefusal(t, in("Carga (kN)"), "line 2, column C", `shows "`+shown+`"`)
		wantOutcome(t, in("Carga (tf)"), plainBeam)
		wantOutcome(t, in("Carga"), plainBeam)
	}
	for code, want := range map[string]string{
		`0" toneladas-força"`: "another unit",
		`0" tf/pav"`:          "another unit",
		`0" tf por metro"`:    "another unit",
		`0" mil kgf"`:         "in thousands",
		`"sim";;"não"`:        `"sim" is not a number`,
	} {
		wantRefusal(t, workbookOf(t, head+"V1;6;40", formatted("C2", code)), want)
	}
	for _, code := range []string{`"N = "0`, `[>99]0" kN";0`, `_-* #,##0.00_-;\-* #,##0.00_-;_-* "-"??_-;_-@_-`} {
		wantOutcome(t, workbookOf(t, head+"V1;6;40", formatted("C2", code)), plainBeam)
	}
	wantOutcome(t, workbookOf(t, head+"1;6;40", formatted("A2", `"V"General`)), plainBeam)
	wantOutcome(t, workbookOf(t, head+"V;6;40", formatted("A2", `@"1"`)), plainBeam)
}

// writtenBook has plainBeam and one more column, whose cell is given as the workbook stores it.
// Calculation is the attributes of its calcPr.
func writtenBook(t *testing.T, header, cell, calculation string) []byte {
	t.Helper()
	texts := func(all ...string) (xml string) {
		for _, text := range all {
			xml += `<c t="inlineStr"><is><t>` + text + `</t></is></c>`
		}
		return xml
	}
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for name, xml := range map[string]string{
		"_rels/.rels":      `<Relationships><Relationship Type="r/officeDocument" Target="b.xml"/></Relationships>`,
		"_rels/b.xml.rels": `<Relationships><Relationship Id="s" Target="s.xml"/></Relationships>`,
		"b.xml":            `<workbook><sheets><sheet name="S" id="s"/></sheets><calcPr ` + calculation + `/></workbook>`,
		"s.xml": "<sheetData><row>" + texts("Viga", "Vão", "Carga (tf)", header) + "</row>" +
			"<row>" + texts("V1", "6", "40") + cell + "</row></sheetData>",
	} {
		part, err := archive.Create(name)
		if err == nil {
			_, err = part.Write([]byte(xml))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

const (
	trueCell    = `<c t="b"><v>1</v></c>`
	placeholder = `<c t="str"><f>2*4</f><v>0</v></c>`
	stale       = `fullCalcOnLoad="1"`
)

func TestCellsThatHoldNoNumber(t *testing.T) {
	for _, header := range []string{"Balanço direito", "Pavimentos", "udl (kN/m)"} {
		wantRefusal(t, writtenBook(t, header, trueCell, ""), `"TRUE" is not a number`)
		wantRefusal(t, writtenBook(t, header, `<c t="b"><v>0</v></c>`, ""), `"FALSE" is not a number`)
	}
	beams, _, err := readList(t, writtenBook(t, "Alvenaria", trueCell, ""), "")
	if err != nil || !beams[0].Masonry {
		t.Errorf("TRUE under a switch: %v", err)
	}

	for _, failure := range []string{"#REF!", "#N/D", "#N/A", "#DIV/0!", "#NOME?", "#NÚM!", "Err:502", "#####"} {
		row := strings.Repeat(failure+";", 3)
		wantRefusal(t, []byte(head+"V1;6;40\n"+row), "line 3, column B", "shows the error "+failure)
		wantRefusal(t, workbookOf(t, head+"V1;6;40\n"+row), "line 3, column C", "shows the error "+failure)
	}
	wantRefusal(t, []byte(head+";#REF!;#REF!\nV1;6;40\n"), "line 2, column B", "shows the error")
	wantRefusal(t, []byte(head+"V1;6;40\n#REF!;#REF!;#REF!;#REF!;#REF!\n"), "column D")
	wantRefusal(t, writtenBook(t, "q", `<c t="e"><v>#REF!</v></c>`, ""), "looks like a load")
	wantRefusal(t, withColumn("#REF!;8"), `"8" has no header`)
}

func TestFormulasThatWereNeverComputed(t *testing.T) {
	for _, cell := range []string{placeholder, `<c><f>2*4</f><v>0.0</v></c>`, `<c t="str"><f>2*4</f><v></v></c>`} {
		wantRefusal(t, writtenBook(t, "udl (kN/m)", cell, stale), "no stored value", "recalculate the whole workbook")
	}
	wantRefusal(t, writtenBook(t, "Parede (kN/m)", placeholder, ""), "looks like a load")

	for _, cell := range []string{placeholder, `<c><f>2*4</f><v>0</v></c>`} {
		got, err := outcome(t, writtenBook(t, "udl (kN/m)", cell, ""))
		if !strings.HasPrefix(got, plainBeam+"\ndoubt: a formula in column \"udl (kN/m)\" gives 0: line 2") {
			t.Errorf("%s: got %q, %v", cell, got, err)
		}
	}
	wantOutcome(t, writtenBook(t, "udl (kN/m)", `<c><v>0</v></c>`, stale), plainBeam)
	wantOutcome(t, writtenBook(t, "udl (kN/m)", `<c><f>2*4</f><v>8</v></c>`, stale), "V1 6m simple 400kN 8kN/m 40x0")
}

func TestTheTextOfAFormulaIsUnescaped(t *testing.T) {
	_, tags, err := readList(t, writtenBook(t, "Obs", `<c t="str"><f>E1</f><v>a_x000D_b_x005F_x0041_</v></c>`, ""), "")
	if err != nil || tags[0].Labels[0] != "a\rb_x0041_" {
		t.Errorf("got %q, %v", tags, err)
	}
}

func TestASavedListIsReadAsItWasThen(t *testing.T) {
	for _, c := range []struct {
		list           []byte
		beams, warning string
	}{
		{withColumn("Bloco;A"), plainBeam, ""},
		{withColumn("Torção (tfm);14"), plainBeam, "torsion"},
		{withColumn("Obs;furo de 30 cm"), plainBeam, "a hole"},
		{[]byte("name,span,load_kn\nV1,6.2,21.500\n"), "V1 6.2m simple 21.5kN 0kN/m 40x0", "21.5 or 21500"},
		{[]byte(openQuote), plainBeam, "a quote"},
		{writtenBook(t, "udl (kN/m)", trueCell, ""), "V1 6m simple 400kN 1kN/m 40x0", "TRUE"},
		{writtenBook(t, "udl (kN/m)", placeholder, stale), plainBeam, "no stored value"},
		{workbookOf(t, "Viga;Vão;Carga (kN)\nV1;6;400", formatted("C2", `"P = "0" tf"`)), plainBeam, "another unit"},
	} {
		for _, release := range []string{"1.0.0", "1.1.0", "1.2.0"} {
			s, err := parseFile(filepath.Join(t.TempDir(), "s.toml"), []byte("beams = 'b'\nprogram_version = '"+release+"'"))
			if err := errors.Join(err, os.WriteFile(s.Beams, c.list, 0o600)); err != nil {
				t.Fatal(err)
			}
			got, err := outcomeOf(s)
			if release == "1.2.0" && c.warning != "" {
				wantError(t, got, err, c.warning)
				continue
			}
			beams, _, _ := strings.Cut(got, "\ndoubt: ")
			_, warning, warned := strings.Cut(got, "as release "+release+" read it, but would now be refused")
			if beams != c.beams || !strings.Contains(warning, c.warning) || warned != (c.warning != "") {
				t.Errorf("%s, %.60q: got %q, %v", release, c.list, got, err)
			}
		}
	}
}

func TestEarlierResultsAreKnownByTheirColumns(t *testing.T) {
	const results = "name,span_m,load_kn,Furo (cm),governs,steel_ratio_pct%s\nV1,6,400,30,deflection,1.2%s\n"
	got, err := outcome(t, fmt.Appendf(nil, results, "", ""))
	if !strings.HasPrefix(got, plainBeam+"\ndoubt: warning") || !strings.Contains(got, "a hole") {
		t.Errorf("got %q, %v", got, err)
	}
	wantRefusal(t, fmt.Appendf(nil, results, ",steel_ratio_max_pct", ",1.2"), "a hole")
}

func TestListsOfSectionsHaveTheSameDoubts(t *testing.T) {
	read := func(text string) error {
		path := filepath.Join(t.TempDir(), "sections.csv")
		if err := os.WriteFile(path, []byte("bw,d,Md (kN.m),"+text), 0o600); err != nil {
			t.Fatal(err)
		}
		sections, err := new(Settings).Sections(SectionSource{Path: path, Options: []string{"md", "d"}})
		if err != nil {
			return err
		}
		err = sections.Check(func(*SectionRow) []SectionFault { return nil })
		return errors.Join(err, sections.Close())
	}
	wantError(t, "thousands", read("Obs\n30,64.5,-2.150,"), "-2.15 or -2150")
	wantError(t, "a hole", read("Furo (cm)\n30,64.5,200,10"), "column D", "a hole")
	wantError(t, "a note", read("Obs\n30,64.5,200,com torção"), "column D", "torsion")
	if err := read("Obs\n30,64.5,310.125,"); err != nil {
		t.Errorf("310 125 kN·m is no second reading: %v", err)
	}
}

package scenarios

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/beam"
)

// outcome reads a list with some read_as, each as "header=meaning". It gives a line for each beam, then the doubts.
func outcome(t *testing.T, data []byte, readAs ...string) (string, error) {
	t.Helper()
	s := &Settings{Beams: filepath.Join(t.TempDir(), "beams")}
	if err := os.WriteFile(s.Beams, data, 0o600); err != nil {
		t.Fatal(err)
	}
	for _, text := range readAs {
		header, meaning, _ := strings.Cut(text, "=")
		if err := s.ReadAs(header, meaning); err != nil {
			return "", err
		}
	}
	return outcomeOf(s)
}

func outcomeOf(s *Settings) (string, error) {
	beams, tags, err := all(s, nil)
	if err != nil {
		return "", err
	}
	var lines []string
	for i, b := range beams {
		lines = append(lines, fmt.Sprintf("%s %gm %s %gkN %.4gkN/m %gx%g", tags[i].Name,
			b.Span/beam.M, supportChoices.text(Value{number: float64(b.Supports)}), b.Load, b.UDL*beam.M, b.Bw, b.Height))
	}

	g, err := s.Grid()
	if err != nil {
		return "", err
	}
	defer g.Close()
	for _, doubt := range g.Doubts(language.English) {
		if !strings.Contains(doubt, "takes the default") {
			lines = append(lines, "doubt: "+doubt)
		}
	}
	return strings.Join(lines, "\n"), nil
}

const plainBeam = "V1 6m simple 400kN 0kN/m 40x0"

// withColumn is a list of plainBeam with one more column, given as "header;cell".
func withColumn(column string) []byte {
	header, text, _ := strings.Cut(column, ";")
	return []byte("Viga;Vão (m);Carga (tf);" + header + "\nV1;6;40;" + text + "\n")
}

func TestColumnsThatMayChangeABeamAreRefused(t *testing.T) {
	for column := range strings.SplitSeq(`q;12|g;12|P;30|P2;30|Nk;300|Fz;-300|PP;4,5|SC;3|w;9|DL;10|
		LL;5|SDL;2|N;300|g+q;14|
		Nd (kN);420|Gk [kN];100|qk kN/m;5|wall_kn_m;8|WallLoad;8|Alvenaria (kN/m);1|Peso próprio (tf/m);1|Parede;sim|
		Carga (kN/m);20|Carga de parede;8|Sobrecaga;10|Extra;50 kN/m|Extra;20 tf|Pilar (tf);30|Pilar;30 tf|Laje;12|
		Equipamento (kg);900|Revestimento (kN/m²);1,5|Reação V12 (tf);9|Reação;90|Cobertura (kN);50|Dead (kip);20|
		Altura da parede (m);2,8|Carga da estrutura de aço (kN);50|Line load (klf);2|Cargas;30|Axial Force;200|(kN/m);8|
		L;7,5|Lx (cm);750|Comprimento;7,5|Cut Length;7500 mm|Vão 2 (m);4|Distância entre apoios (m);7|Lef;7|Luz (m);7|
		Seção;S1|Seção;T 20x50|Section;W12x26|Dimensões;20x50x600|h adotada;50|Ht (cm);50|Larg. viga;20|t3;500|D (mm);500|
		Beam Depth;500|Type;300 x 600mm|Family and Type;Concrete-Rectangular Beam: 300 x 600mm|Pré-dim.;20/50|
		Vínculo;engastada|Balanço;sim|Balanço (m);1,5|Engaste;1|Apoio esq.;engaste|Apoio A;E|Start Release;Fixed|
		Tipo de apoio;indireto|Apoios (cm);20|Cantilever?;Y|Continuidade;esquerda|Situação estrutural;viga em balanço|
		Obs;viga em balanço|Obs;parede de 8 kN/m|Obs;+ 20 tf|Notes;20 tf|Comments;fixed at left end|Obs;viga 20x50|
		Obs;não inclui 8 kN/m da fachada|Descrição;viga contínua|Obs;concreto C25|
		a (m);2|Dist. do pilar (m);2|x;2|Material;Concreto C25|fc (MPa);25|Classe;C25|Cob. (cm);5|
		Gpar;3|qlaje;4|Fachada;6|Total;60|Bal. dir.;2|Eng. esq.;S|Ap.;E-A|Tipo;Bal.|
		Nº de pilares;2|Obs;somar a parede|
		Steel beam reaction (kN);20|Vd pilar (kN);90|Reação de apoio da V5 (kN);80|As built depth;50|
		Largura de influência (m);3|Obs;2 pilares de 40 tf|Medida (cm);50|largra;20`, "|") {
		column = strings.TrimSpace(column)
		got, err := outcome(t, withColumn(column))
		header, _, _ := strings.Cut(column, ";")
		if err == nil || !strings.Contains(err.Error(), "column D") {
			t.Errorf("%s: got %q, %v; want a refusal of column D", column, got, err)
			continue
		}

		// Each refusal offers a flag that carries the column.
		offered := regexp.MustCompile(`--read-as "([^"]*=none)"`).FindStringSubmatch(err.Error())
		if offered == nil {
			t.Errorf("%s: no flag in %v", header, err)
		} else if got, err := outcome(t, withColumn(column), offered[1]); got != plainBeam {
			t.Errorf("%s with %s: got %q, %v", column, offered[1], got, err)
		}
	}
}

func TestOrdinaryColumnsAreCarriedWithoutADoubt(t *testing.T) {
	for column := range strings.SplitSeq(`Obs;conferir com o arquiteto|Notes;see detail 3/12|Obs;carga de 40 tf conferida|
		Obs;parede de 8 kN/m já incluída|Obs;laje em balanço ao lado|Obs;pilar 20x50|Obs;Vd = 300 kN|Obs;biapoiada|
		Pavimento;3|Pavimento;Térreo|Floor;2|Story;Story1|Storey;L02|Nível (m);3,15|Cota;+3,15|Reference Level;Level 2|
		Bloco;A|Prancha;12|Drawing No;S-101|Desenho;EST-012|Folha;3/12|Rev;2|Data;12/05/2026|Fase;2|Nº;7|N°;7|Item;1|Qtd;2|
		Eixo;B-3|Grid;C/4|Pilar;P12|Pilar (cm);20x50|Seção do pilar;20x50|Apoio;P1-P2|Apoio esq.;P3|Laje;L4|Pé-direito (m);3|
		Md apoio (kNm);900|Mu_kNm;900|Mk vão (tf.m);60|M3 (kN-m);900|Momento fletor;900|Vd (kN);300|Vsd;300|V (kN);300|V2;300|
		Shear force (kN);300|Cortante (tf);30|Reação de apoio (kN);200|RA (kN);200|Flecha (mm);12|wk (mm);0,2|L/h;9|
		As (cm²);24|Armadura inferior;5ø25|Aço (kg);300|Peso de aço (kg);300|Concreto (m³);1,4|Volume;1,4|Fôrma (m²);9|
		Custo (R$);5000|Status;ok|Responsável;Ana|Utilization;0,93|Altura útil (cm);55|Combinação;ELU1|Fonte da carga;TQS|
		Parede (kN/m);|Parede (kN/m);0|Parede (kN/m);-|Balanço;não|#Parede (kN/m);8|GUID;a1b2-33x44|Mark;B7|Tipo;transição|
		Eng.;AB|Ap.;101|Top of beam (m);3,15|Obs;não inclui o peso próprio|Obs;sem parede acima|Turma;3|
		M apoio;30|Momento de engaste (kNm);20|Cortante no apoio (kN);200|Altura da laje;12|Vão da laje (m);4|
		Structural Usage;Girder|Start Level Offset;0 mm|Vão nº;2|Taxa (%);1,2|fyk (MPa);500|Estribos (cm²/m);9|id;3`, "|") {
		column = strings.TrimSpace(column)
		if got, err := outcome(t, withColumn(column)); got != plainBeam {
			t.Errorf("%s: got %q, %v", column, got, err)
		}
	}
}

func TestColumnsWhoseMeaningIsSureAreRead(t *testing.T) {
	for column, want := range map[string]string{
		"Seção;20x50":                   "simple 400kN 0kN/m 20x50",
		"b x h (cm);20 X 50":            "simple 400kN 0kN/m 20x50",
		"h x b;50x20":                   "simple 400kN 0kN/m 20x50",
		"Secao;V 20/50":                 "simple 400kN 0kN/m 20x50",
		"Section;B20X50":                "simple 400kN 0kN/m 20x50",
		"Size (mm);200×500":             "simple 400kN 0kN/m 20x50",
		"Dimensões;0,20 x 0,50 m":       "simple 400kN 0kN/m 20x50",
		"Vínculo;Em balanço":            "cantilever 400kN 0kN/m 40x0",
		"Support type;Fixed-Free":       "cantilever 400kN 0kN/m 40x0",
		"Tipo;bi-engastada":             "fixed 400kN 0kN/m 40x0",
		"Apoios;simplesmente apoiada":   "simple 400kN 0kN/m 40x0",
		"Carga distribuída (kgf/m);500": "simple 400kN 5kN/m 40x0",
		"udl;0,02 MN/m":                 "simple 400kN 20kN/m 40x0",
		"Altura;—":                      "simple 400kN 0kN/m 40x0",
	} {
		if got, err := outcome(t, withColumn(column)); got != "V1 6m "+want {
			t.Errorf("%s: got %q, %v; want %s", column, got, err, want)
		}
	}
}

const head = "Viga;Vão (m);Carga (tf)\n"

func TestRowsAndHeadingsThatAreRead(t *testing.T) {
	const (
		v1  = "V1;6;40\n"
		two = plainBeam + "\nV2 5m simple 100kN 0kN/m 40x0"
	)
	for _, c := range []struct{ text, beams, doubt string }{
		{"Label;span;load (MN)\nV1;6;0,4\n", plainBeam, ""},
		{"ID;Mark;span;load_kgf\n7;V1;6;40000\n", plainBeam, ""},
		{"Viga;Vão;Carga\nText;m;tf\n" + v1, plainBeam, ""},
		{"Viga;Vão;Carga\n;(m);[tf]\n" + v1 + "Viga;Vão;Carga\n;(m);[tf]\nV2;5;10\n", two, ""},
		{";Geometria;;Cargas (tf)\nViga;Vão;b;Carga\nV1;6;40;40\n", plainBeam, ""},
		{"Viga;Vão;Carga;Seção (cm);\n;m;tf;b;h\nV1;6;40;20;50\n", "V1 6m simple 400kN 0kN/m 20x50", ""},
		{";;;Pilar;\nViga;Vão;Carga (tf);Largura;Altura\nV1;6;40;20;300\n", plainBeam, ""},
		{"Obra: Aurora;Rev;2\nfck = 35 MPa\n\n" + head + v1, plainBeam, ""},
		{head + v1 + "\nVIGA;VÃO (m);CARGA (tf)\n---;---;---\nV2;5;10\n", two, "as a remark: line 5"},
		{head + "Térreo\n" + v1 + "Subtotal;6;40\nV2;5;10\nTOTAL GERAL;;50\n", two, "as a total: line 4"},
		{head + v1 + "V2;5;10\nMédia;;25\n", two, "as a total: line 4"},
		{"Pav;Viga;Vão;Carga (tf)\n1;V1;6;40\nSoma;;6;40\n", plainBeam, "as a total: line 3"},
		{head + v1 + "V2;5;10\n;11;50\n", two + "\n 11m simple 500kN 0kN/m 40x0", "looks like a total: line 4"},
		{head + v1 + "* 1 tf = 10 kN\n", plainBeam, "as a remark: line 3"},
		{"name,span,load_kn\nV1,6,400\nLoads are unfactored, as given by the client\n", plainBeam, "as a remark"},
		{"name,span,load_kn\nV1,6,400,\n", plainBeam, ""},
		{head + "V1;6;40;;conferir\n", plainBeam, ""},
		{head + v1 + "V1;5;10\n", plainBeam + "\nV1 5m simple 100kN 0kN/m 40x0", "named as the row above: line 3"},
		{"span,load_kn\n6.5,1.400\n5,0.500\n", " 6.5m simple 1.4kN 0kN/m 40x0\n 5m simple 0.5kN 0kN/m 40x0", "is 1400"},
		{"name,span,load_kn,height\nV1,6,400\nV2,5,5,100\n", plainBeam + "\nV2 5m simple 5kN 0kN/m 40x100", "5,5 is read as"},
		{"Cargas em tf\n" + head + v1, plainBeam, ""},
		{"Viga;Vão;Carga (tf);Ômega\nV1;6;40;12,5\n", plainBeam, "holds numbers that are not used"},
		{"Viga;Vão;Carga (tf);Apoios\nV1;6;40;\n", plainBeam, "is simply supported (1)"},
		{"Viga;Vão;Carga (tf);Obs\nV1;6;40;antes eram 35 tf\n", plainBeam, "not applied"},
	} {
		got, err := outcome(t, []byte(c.text))
		beams, doubts, _ := strings.Cut(got, "\ndoubt: ")
		if beams != c.beams || !strings.Contains(doubts, c.doubt) || c.doubt == "" && doubts != "" {
			t.Errorf("%q: got %q, %v", c.text, got, err)
		}
	}
}

func TestRowsAndHeadingsThatAreRefused(t *testing.T) {
	const v1 = "V1;6;40\n"
	for text, want := range map[string]string{
		"Loads in kN\n" + head + v1:                                        "which is read in tf",
		head + ";;por metro\n" + v1:                                        "line 1, column C",
		head + v1 + "* acrescentar a carga da parede\n":                    `"line 3=none"`,
		"Viga;Vão;Carga (tf);Altura (m)\nV1;6;40;3\n":                      "height of a storey",
		"Viga;Vão;Carga (tf);;Viga;Vão\nV1;6;40;;V2;5\n":                   "a second table",
		head + v1 + "7\n":                                                  "line 3, column B",
		head + v1 + "Elaborado por;João\n":                                 `"line 3=none"`,
		head + v1 + "Viga;L (m);P (kN)\nV2;5;100\n":                        "line 3: a second header",
		head + v1 + "V2\n":                                                 "line 3, column B",
		head + v1 + ";;20\n":                                               "line 3, column B",
		head + v1 + "Viga da fachada;a definir;?\n":                        "line 3, column B",
		head + v1 + "Viga;Vão (m);Carga (kN)\nV2;5;100\n":                  "line 3: a second header",
		head + v1 + "Viga;Carga (tf);Vão (m)\nV2;5;10\n":                   "line 3: a second header",
		"Viga;Vão;Carga\n;m;kN\n" + v1 + ";m;tf\nV2;5;10\n":                "line 4: a second header",
		"V0;5;30\n" + head + v1:                                            "line 1: this looks like a beam",
		head + v1 + "Obs: somar 8 kN/m de parede em todas\n":               "--udl 8kn/m",
		head + "Vigas em balanço\n" + v1:                                   "--supports cantilever",
		"Concreto C25\n" + head + v1:                                       "--fck 25",
		"Cobrimento (cm);5\n" + head + v1:                                  "--cover 5",
		head + "V1 (20x50);6;40\n":                                         "gives a section",
		head + "V1 - balanço;6;40\n":                                       "gives a support condition",
		head + "V1;6;40;12\n":                                              `"12" has no header`,
		head + "V1;6;40;;em balanço\n":                                     "gives a support condition",
		head + "V1;6;40-\n":                                                "downward loads are positive",
		"Viga;Vão;Carga (kN)\n;m;tf\n" + v1:                                "the row of units",
		"Viga;Vão;Carga\n;ft;kip\n" + v1:                                   "not a unit of span",
		"Viga;Vão;Carga;Extra\n;m;tf;tf/m\nV1;6;40;2\n":                    "looks like a load",
		";;;Cargas (kN);\nViga;Vão;Carga (kN);A;B\nV1;6;40;2;3\n":          `column E ("B"): this looks like a load`,
		";;Balanço\nViga;Carga (tf);Vão\nV1;40;2\n":                        "column C",
		"Viga;Vão;Carga (tf)\nV1;1;40\nV1;2;30\nV2;1;20\n":                 "number of each span",
		"name;span;load_kn;b;h\nV1;6;400;300;600\n":                        "more like mm",
		"name;span;load_kn;Section\nV1;6;400;300x600\n":                    `"Section=section (mm)"`,
		"name;span;load_kn;b;h;Seção\nV1;6;400;30;60;20x50\n":              "gives a section",
		"name;span;load_kn;Load Case\nV1;6;400;DEAD\nV1;6;90;LIVE\n":       "load cases",
		"name,span,load_kn,obs\nV1,5,3,1400\n":                             "5,3 may be one number",
		"name,span,load_kn,height\nV1,5.3,1,400,\n":                        "1,400 may be one number",
		"name;span;load_kn;apoios;position\nV1;6;400;apoiada-engastada;2m": "restraint on the right",
	} {
		got, err := outcome(t, []byte(text))
		wantError(t, text+got, err, want)
	}
}

func TestReadAs(t *testing.T) {
	const export = "Frame;L;Size;Fz;P2 (tf);g (kN/m);q;Carga (tf)\n" +
		"V1;6000;200x500;-300;10;8;;99\nV2;5000;200x500;-50;;1;2;9\n"
	told := []string{
		"l=vão (mm)", "Size=section (mm)", "Fz=-load_kn", "P2=load", "g (kN/m)=udl", "column G=udl (tf/m)", "Carga (tf)=none",
	}
	got, err := outcome(t, []byte(export), told...)
	if got != "V1 6m simple 400kN 8kN/m 20x50\nV2 5m simple 50kN 21kN/m 20x50" {
		t.Errorf("got %q, %v", got, err)
	}

	got, err = outcome(t, []byte("Viga;Vão;L;Carga (tf)\nV1;2;6;40\nV2;1;5;x\n"), "L=span", "linha 3=none")
	if got != plainBeam {
		t.Errorf("a column and a line that were named gave %q, %v", got, err)
	}

	for readAs, want := range map[string]string{
		"Muro=udl":           `has no column "Muro"; its columns are "Viga"`,
		"q=udll":             "did you mean udl",
		"q=udl (kN)":         "not a unit of udl",
		"q=load":             `"kN/m" is not a unit of load`,
		"q=-span":            "take a minus",
		"q":                  "write a header, =",
		"q=udl|Q=none":       "given twice",
		"q=udl|line 9=none":  "line 9: this line is blank",
		"q=udl|line 2=udl":   "can only be left out",
		"q=-udl":             "acts upward",
		"q=bw (cm)|Vão=bw":   "only loads add up",
		"q=udl|Carga=udl_tf": "not a parameter",
	} {
		_, err := outcome(t, withColumn("q (kN/m);8"), strings.Split(readAs, "|")...)
		wantError(t, readAs, err, want)
	}
}

func TestFurtherLoadsOfSeveralColumnsAreJoined(t *testing.T) {
	s := &Settings{Beams: filepath.Join(t.TempDir(), "beams.csv")}
	err := os.WriteFile(s.Beams, []byte("span;more_loads;Outro pilar\n6;10tf@1m;20tf@4m\n"), 0o600)
	if err == nil {
		err = s.ReadAs("Outro pilar", "more_loads")
	}
	beams, _, err := all(s, err)
	if err != nil || len(beams[0].MoreLoads) != 2 || beams[0].MoreLoads[1] != beam.PointLoad(200, 400) {
		t.Errorf("got %v, %v", beams, err)
	}
}

func TestAMomentThatDoesNotSayWhoseItIsGetsANote(t *testing.T) {
	for _, header := range []string{"Md (kNm)", "Mk (tf.m)", "Mk"} {
		data := withColumn(header + ";60")
		got, err := outcome(t, data)
		if !strings.HasPrefix(got, plainBeam) || !strings.Contains(got, `"`+header+`" holds moments, which are not applied`) {
			t.Errorf("%s: got %q, %v", header, got, err)
		}
		wantOutcome(t, data, plainBeam, header+"=none")
	}
}

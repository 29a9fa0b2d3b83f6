package cli

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"testing"
)

// sectionLists have the flags of the single command for their headers.
var sectionLists = map[string]string{
	"flexure": `md,bw,height,d,bf,hf,fck,fyk,rules
-182.4kNm,20,60,55,100,10,30,,
46tfm,20,50,40,60,10,35,420,2014
0kNm,14,,36,,,25,,
2000kNm,20,50,20,,,25,,`,
	"capacity": `md,as,asc,bars,top-bars,bw,height,d,bf,hf,fck,steel
-180kNm,8,,,,20,60,55,100,10,30,
100kNm,,,5x16,2x12.5,20,45,,,,70,
50kNm,12,2.5,,,20,50,45,,,25,CA-25`,
	"shear": `vsd,asw,stirrups,bw,d,fck,fywk,shear-model,theta
-140kN,,,12,46,20,,2,30
0kN,,,20,45,30,600,,
200kN,3.5,,20,45,30,320,,
20tf,,2x8@10,20,45,30,,,
900kN,,,20,45,25,,,`,
	"service": `ma,as,bar,bw,height,d,bf,hf,fck,exposure
-100kNm,8,16,20,60,55,100,10,30,IV
92.5kNm,12.6,,22,40,35.9,,,25,
0kNm,4,12.5,20,50,45,,,30,`,
}

func TestEachRowIsWhatItsFlagsGive(t *testing.T) {
	for question, text := range sectionLists {
		t.Run(question, func(t *testing.T) {
			dir := t.TempDir()
			path := filepath.Join(dir, "list.csv")
			write(t, path, text)
			var stderr strings.Builder
			if Main([]string{"section", question, path, "--out", dir}, io.Discard, &stderr) != exitDone {
				t.Fatal(&stderr)
			}

			inputs, rows := records(t, text), records(t, read(t, dir, "results.csv"))
			if len(rows) != len(inputs) {
				t.Fatalf("%d rows for %d sections", len(rows), len(inputs))
			}
			for i, input := range inputs {
				for key, want := range singleSection(t, question, input) {
					if got, found := rows[i][key]; !found || got != want {
						t.Errorf("row %d: %s = %q, want %q", i+1, key, got, want)
					}
				}
			}
		})
	}
}

// records are the rows of a CSV text, by their headers.
func records(t *testing.T, text string) (rows []map[string]string) {
	t.Helper()
	lines, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	check(t, err)
	for _, line := range lines[1:] {
		row := map[string]string{}
		for i, header := range lines[0] {
			row[header] = line[i]
		}
		rows = append(rows, row)
	}
	return rows
}

// singleSection is the JSON of one section as cells would hold it, without its checks.
func singleSection(t *testing.T, question string, flags map[string]string) map[string]string {
	t.Helper()
	args := []string{"section", question, "--json"}
	for name, value := range flags {
		if value != "" {
			args = append(args, fmt.Sprintf("--%s=%s", name, value))
		}
	}
	var stdout bytes.Buffer
	Main(args, &stdout, io.Discard)
	var object map[string]json.RawMessage
	check(t, json.Unmarshal(stdout.Bytes(), &object))
	delete(object, "checks")

	cells := map[string]string{}
	for key, value := range object {
		cells[key] = strings.TrimPrefix(strings.Trim(string(value), `"`), "null")
	}
	return cells
}

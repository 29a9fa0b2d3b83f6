package cli

import (
	"io"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/internal/lone"
	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
)

// sectionFlags has a value, other than the default, for each input of a section that a list can take.
var sectionFlags = map[string]string{
	"rules": "2014", "bw": "25", "height": "60", "bf": "80 --hf=10", "hf": "10 --bf=80", "fck": "45",
	"aggregate": "basalt", "aggregate_size": "38", "steel": "CA-25 --stirrup-steel=CA-25", "stirrup_steel": "CA-25",
	"gamma_c": "1.6", "gamma_s": "1.25", "exposure": "IV", "cover": "4.5", "bar": "25", "stirrup": "10",
	"max_stirrup": "5", "min_stirrup_spacing": "20", "max_steel_ratio": "0.5", "compression_steel": "false",
	"bars": "3x25", "top_bars": "2x16", "stirrups": "2x8@12", "shear_model": "2", "theta": "30 --shear-model=2",
	"load_age": "90", "design_age": "365",
	"md": "200kNm", "ma": "80kNm", "vsd": "150kN", "nsd": "300kN", "d": "42", "dprime": "6", "as": "9", "asc": "3",
	"as-added": "2", "asw": "4.5", "fyk": "600", "fywk": "320", "stirrup-angle": "60", "alpha-e": "12", "acr": "300",
	"max-x-over-d": "0.3", "mk": "120kNm", "vk": "110kN", "gamma_f": "1.6 --mk=120kNm --vk=110kN",
}

// wantSameSectionsAgain runs a list with some flags, and then its results with none.
func wantSameSectionsAgain(t *testing.T, question, list string, flags ...string) {
	t.Helper()
	dir := t.TempDir()
	run := func(path, out string, flags ...string) []map[string]string {
		var stderr strings.Builder
		args := append([]string{"section", question, filepath.Join(dir, path), "--out", filepath.Join(dir, out)}, flags...)
		if Main(args, io.Discard, &stderr) != exitDone {
			t.Fatalf("%s %s %v: %s", question, path, flags, &stderr)
		}
		return records(t, read(t, dir, out, "results.csv"))
	}
	write(t, filepath.Join(dir, "list.csv"), list)
	first := run("list.csv", "first", flags...)
	again := run("first/results.csv", "again")
	for i, row := range first {
		for key, was := range row {
			if is := again[i][key]; !sameCell(was, is) {
				t.Errorf("%s %v, row %d: %s was %q and is %q", question, flags, i+1, key, was, is)
			}
		}
	}
}

func TestTheResultsOfSectionsHoldEveryFlag(t *testing.T) {
	effort.Long(t)
	const list = "md_knm,vsd_kn,ma_knm,bw,height,d\n270,200,90,20,50,44\n"
	inputs := slices.Clone(lone.Params)
	for _, o := range lone.Options {
		inputs = append(inputs, o.Name)
	}
	for _, input := range inputs {
		if sectionFlags[input] == "" {
			t.Fatalf("add %s to sectionFlags", input)
		}
		flags := strings.Fields("--" + flagName(input) + "=" + sectionFlags[input])
		withSteel := flags
		if input != "bars" && input != "as" {
			withSteel = append([]string{"--bars=4x20"}, flags...)
		}
		if input == "bar" {
			withSteel[0] = "--as=12"
		}
		wantSameSectionsAgain(t, "shear", list, flags...)
		if input == "nsd" { // the others refuse it
			continue
		}
		wantSameSectionsAgain(t, "flexure", list, flags...)
		wantSameSectionsAgain(t, "capacity", list, withSteel...)
		wantSameSectionsAgain(t, "service", list, withSteel...)
	}
}

func TestTheResultsOfSectionsHoldHowTheirListWasRead(t *testing.T) {
	const list = "md_knm,bw,d,gamma_c,k,exposure,cover (mm)\n300,20,45,,1.3,I,\n300,20,45,1.5,1.2,I,25\n"
	wantSameSectionsAgain(t, "flexure", list,
		"--gamma-c=1.7", "--cover=4", "--read-as=k=gamma_s", "--read-as=exposure=none")
	wantSameSectionsAgain(t, "flexure", list, "--read-as=k=none", "--read-as=gamma_c=gamma_s")
}

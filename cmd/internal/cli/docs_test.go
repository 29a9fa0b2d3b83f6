package cli

import (
	"flag"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
)

var update = flag.Bool("update", false, "rewrite the generated part of docs/parameters.md")

const root = "../../.."

func pages(t *testing.T) []string {
	t.Helper()
	found, err := filepath.Glob(root + "/docs/*.md")
	check(t, err)
	return append(found, root+"/README.md")
}

// prose is a page with its line breaks taken out.
func prose(t *testing.T, page string) string {
	t.Helper()
	return strings.Join(strings.Fields(read(t, root, page)), " ")
}

var (
	block   = regexp.MustCompile("(?s)```(\\w+)\n(.*?)```")
	invoked = regexp.MustCompile(`(?m)^(?:study|go run \./cmd/study) ([^#\n]*)`)
)

// TestDocsCommands runs every command and study file that a page shows. A text
// block must be made of lines that the command before it printed.
func TestDocsCommands(t *testing.T) {
	for _, page := range pages(t) {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			dir, stdout := t.TempDir(), ""
			check(t, os.CopyFS(filepath.Join(dir, "examples"), os.DirFS(root+"/examples")))
			for _, b := range block.FindAllStringSubmatch(read(t, page), -1) {
				for _, line := range invoked.FindAllStringSubmatch(b[2], -1) {
					if !strings.HasPrefix(line[1], "serve") {
						stdout = mustRun(t, dir, strings.ReplaceAll(line[1], "$SLURM_ARRAY_TASK_ID", "1"))
					}
				}
				if b[1] == "toml" {
					check(t, os.WriteFile(filepath.Join(dir, "shown.toml"), []byte(b[2]), 0o600))
					mustRun(t, dir, "run shown.toml --no-plots")
				}
				for line := range strings.Lines(b[2]) {
					if b[1] == "text" && !strings.Contains(stdout, strings.TrimSuffix(line, "\n")) {
						t.Errorf("%q is not in:\n%s", line, stdout)
					}
				}
			}
		})
	}
}

func TestDocsProgram(t *testing.T) {
	for _, b := range block.FindAllStringSubmatch(read(t, root, "docs/architecture.md"), -1) {
		if b[1] != "go" {
			continue
		}
		file := filepath.Join(t.TempDir(), "main.go")
		check(t, os.WriteFile(file, []byte(b[2]), 0o600))
		if output, err := exec.CommandContext(t.Context(), "go", "run", file).CombinedOutput(); err != nil || string(output) != "ok 115 steel_ratio\n" {
			t.Errorf("%v: %s", err, output)
		}
		return
	}
	t.Error("the page shows no program")
}

func TestDocsLinks(t *testing.T) {
	for _, page := range pages(t) {
		for _, link := range regexp.MustCompile(`\]\(([^:)#]*)(?:#([^)]*))?\)`).FindAllStringSubmatch(read(t, page), -1) {
			target := page
			if link[1] != "" {
				target = filepath.Join(filepath.Dir(page), link[1])
			}
			if _, err := os.Stat(target); err != nil || link[2] != "" && !strings.Contains(strings.ToLower(read(t, target)), "# "+strings.ReplaceAll(link[2], "-", " ")+"\n") {
				t.Errorf("%s: %s leads nowhere", page, link[0])
			}
		}
	}
}

func TestMethodPageNamesRealFunctions(t *testing.T) {
	named := regexp.MustCompile("`(beam|serviceability|study)\\.(?:(\\w+)\\.)?(\\w+)` \\|").FindAllStringSubmatch(read(t, root, "docs/method.md"), -1)
	for _, name := range named {
		files, err := filepath.Glob(filepath.Join(root, name[1], "*.go"))
		check(t, err)
		declared := regexp.MustCompile(`func (\(\w+ \*?` + name[2] + `\) )?` + name[3] + `\(`)
		if !slices.ContainsFunc(files, func(file string) bool { return declared.MatchString(read(t, file)) }) {
			t.Errorf("there is no %s", name[0])
		}
	}
	if len(named) < 25 {
		t.Errorf("the page names only %d functions", len(named))
	}
}

func TestParameterPage(t *testing.T) {
	const marker = "-update -->\n"
	en, defaults, page := language.English, scenarios.New(scenarios.NBR2026), read(t, root, "docs/parameters.md")
	want, _, _ := strings.Cut(page, marker)
	want += marker
	group := ""
	for _, p := range scenarios.Params() {
		if p.Group(en) != group {
			group = p.Group(en)
			want += "\n### " + group + "\n\n| Name | Meaning | Allowed | Default | Other names |\n|---|---|---|---|---|\n"
		}
		want += fmt.Sprintf("| `%s` | %s | %s | %s | %s |\n", p.Name(), p.Help(en), p.Allowed(en), p.Text(p.Of(defaults)), strings.Join(p.Aliases(), ", "))
	}
	if *update {
		check(t, os.WriteFile(root+"/docs/parameters.md", []byte(want), 0o600))
	} else if page != want {
		t.Error("docs/parameters.md is out of date; run this test with -update")
	}
}

func TestOutputsPageNamesEveryColumn(t *testing.T) {
	dir, page := t.TempDir(), prose(t, "docs/outputs.md")
	mustRun(t, dir, "run --no-plots")
	header, _, _ := strings.Cut(read(t, dir, "out/results.csv"), "\n")
	for column := range strings.SplitSeq(header, ",") {
		if !strings.Contains(page, "`"+column+"`") {
			t.Errorf("docs/outputs.md lacks %s", column)
		}
	}
}

func TestReproductionFiguresInTheDocs(t *testing.T) {
	c, err := results.Compare()
	check(t, err)
	var as, asw, asc float64
	warnings := map[string]int{}
	for _, b := range c.Beams {
		row := results.NewRow(&b.AtPrinted)
		if b.Printed.Note == "" {
			as, asw = max(as, math.Abs(row.As.Value/b.Printed.As-1)), max(asw, math.Abs(row.Asw.Value/b.Printed.Asw-1))
			asc = max(asc, math.Abs(row.Asc.Value-b.Printed.Asc))
		}
		for name := range strings.FieldsSeq(row.Warnings) {
			warnings[name]++
		}
	}
	s := c.Score()
	for page, figures := range map[string][]string{
		"README.md": {
			fmt.Sprintf("%d of its 120 heights match and all %d are within", s.Fitted.Exact, s.Fitted.WithinStep),
			fmt.Sprintf("the counts are %d and %d", s.Unfitted.Exact, s.Unfitted.WithinStep),
		},
		"docs/validation.md": {
			fmt.Sprintf("rules | %d | %d |", s.Fitted.Exact, s.Fitted.WithinStep), fmt.Sprintf("constant | %d | %d |", s.Unfitted.Exact, s.Unfitted.WithinStep),
			fmt.Sprintf("As is within %.1f %% of the printed area and Asw within %.1f %%", 100*as, 100*asw),
			fmt.Sprintf("off by up to %.1f cm²", asc),
			fmt.Sprintf("%.1f cm (%.1f %%) deeper than printed on average and %v cm at most: %d are deeper and %d shallower", s.Mean, s.MeanPercent, s.Most, s.Deeper, s.Shallower),
			fmt.Sprintf("%d beams need lateral bracing and %d overstress", warnings["needs_bracing"], warnings["support_node"]),
		},
	} {
		for _, figure := range figures {
			if !strings.Contains(prose(t, page), figure) {
				t.Errorf("%s should say: %s", page, figure)
			}
		}
	}
}

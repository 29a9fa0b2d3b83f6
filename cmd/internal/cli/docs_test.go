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

	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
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
	words := strings.Fields(read(t, root, page))
	return strings.Join(words, " ")
}

var (
	fenced  = regexp.MustCompile("(?s)```(\\w+)\n(.*?)```")
	invoked = regexp.MustCompile(`(?m)^(?:study|go run \./cmd/study) ([^#\n]*)(# exits 1)?`)
	linked  = regexp.MustCompile(`\]\(([^:)#]*)(?:#([^)]*))?\)`) // a file and an anchor, but no URL

	// cited is a function that ends a cell of a table: its package, its receiver if any, and its name.
	cited = regexp.MustCompile("`(beam|serviceability|study)\\.(?:(\\w+)\\.)?(\\w+)` \\|")
)

// block is a fenced block of a page.
type block struct{ language, text string }

func blocks(t *testing.T, path ...string) []block {
	t.Helper()
	var all []block
	for _, match := range fenced.FindAllStringSubmatch(read(t, path...), -1) {
		all = append(all, block{language: match[1], text: match[2]})
	}
	return all
}

// shownCommand is a command of a page. A comment marks one whose beam fails.
type shownCommand struct {
	arguments string
	status    int
}

// commands are those of a block, but for serve, which never ends.
func (b block) commands() []shownCommand {
	var all []shownCommand
	for _, match := range invoked.FindAllStringSubmatch(b.text, -1) {
		c := shownCommand{arguments: strings.ReplaceAll(match[1], "$SLURM_ARRAY_TASK_ID", "1")}
		if match[2] != "" {
			c.status = 1
		}
		if !strings.HasPrefix(c.arguments, "serve") {
			all = append(all, c)
		}
	}
	return all
}

// TestDocsCommands runs every command and study file that a page shows. A text
// block must be made of lines that the command before it printed.
func TestDocsCommands(t *testing.T) {
	effort.Long(t)
	for _, page := range pages(t) {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			followPage(t, page)
		})
	}
}

func followPage(t *testing.T, page string) {
	t.Helper()
	dir := t.TempDir()
	examples := os.DirFS(root + "/examples")
	check(t, os.CopyFS(filepath.Join(dir, "examples"), examples))
	var stdout string
	for _, b := range blocks(t, page) {
		for _, c := range b.commands() {
			stdout = mustExit(t, dir, c.arguments, c.status)
		}
		switch b.language {
		case "toml":
			write(t, filepath.Join(dir, "shown.toml"), b.text)
			mustRun(t, dir, "run shown.toml --no-plots")
		case "text":
			for line := range strings.Lines(b.text) {
				if !strings.Contains(stdout, strings.TrimSuffix(line, "\n")) {
					t.Errorf("%q is not in:\n%s", line, stdout)
				}
			}
		}
	}
}

func TestDocsProgram(t *testing.T) {
	effort.Long(t)
	shown := blocks(t, root, "docs/architecture.md")
	i := slices.IndexFunc(shown, func(b block) bool { return b.language == "go" })
	if i < 0 {
		t.Fatal("the page shows no program")
	}
	file := filepath.Join(t.TempDir(), "main.go")
	write(t, file, shown[i].text)
	output, err := exec.CommandContext(t.Context(), "go", "run", file).CombinedOutput()
	if err != nil || string(output) != "ok 115 steel_ratio\n" {
		t.Errorf("%v: %s", err, output)
	}
}

func TestDocsLinks(t *testing.T) {
	for _, page := range pages(t) {
		for _, link := range linked.FindAllStringSubmatch(read(t, page), -1) {
			file, anchor := link[1], link[2]
			target := page
			if file != "" {
				target = filepath.Join(filepath.Dir(page), file)
			}
			if _, err := os.Stat(target); err != nil {
				t.Errorf("%s: %s leads to no file", page, link[0])
			} else if anchor != "" && !hasHeading(read(t, target), anchor) {
				t.Errorf("%s: %s leads to no heading", page, link[0])
			}
		}
	}
}

func hasHeading(text, anchor string) bool {
	heading := "# " + strings.ReplaceAll(anchor, "-", " ") + "\n"
	unpunctuated := strings.NewReplacer(",", "", ".", "").Replace(text) // as in an anchor
	return strings.Contains(strings.ToLower(unpunctuated), heading)
}

func TestMethodPageNamesRealFunctions(t *testing.T) {
	citations := cited.FindAllStringSubmatch(read(t, root, "docs/method.md"), -1)
	for _, citation := range citations {
		folder := citation[1]
		receiver := citation[2]
		function := citation[3]
		files, err := filepath.Glob(filepath.Join(root, folder, "*.go"))
		check(t, err)
		declaration := regexp.MustCompile(`func (\(\w+ \*?` + receiver + `\) )?` + function + `\(`)
		declares := func(file string) bool { return declaration.MatchString(read(t, file)) }
		if !slices.ContainsFunc(files, declares) {
			t.Errorf("there is no %s", citation[0])
		}
	}
	if len(citations) < 25 {
		t.Errorf("the page names only %d functions", len(citations))
	}
}

func TestParameterPage(t *testing.T) {
	const (
		path   = root + "/docs/parameters.md"
		marker = "-update -->\n"
	)
	page := read(t, path)
	written, _, _ := strings.Cut(page, marker)
	want := written + marker + parameterTables()
	if *update {
		write(t, path, want)
	} else if page != want {
		t.Error("docs/parameters.md is out of date; run this test with -update")
	}
}

// parameterTables is the generated part of the page: a table for each group.
func parameterTables() string {
	const header = "| Names | Meaning | Values |\n|---|---|---|\n"
	en := language.English
	var tables strings.Builder
	var heading string
	for _, p := range scenarios.Params() {
		if p.Group(en) != heading {
			heading = p.Group(en)
			fmt.Fprintf(&tables, "\n### %s\n\n%s", heading, header)
		}
		names := append([]string{"`" + p.Name() + "`"}, p.Aliases()...)
		meaning, _, _ := strings.Cut(p.Help(en), "; only ") // the page leaves to the program when it applies
		fmt.Fprintf(&tables, "| %s | %s | %s |\n", strings.Join(names, ", "), meaning, valuesOf(p))
	}
	return tables.String()
}

// valuesOf is what a parameter allows, with its default in bold: in place if it is
// one of a list of choices, and otherwise after the range.
func valuesOf(p *scenarios.Param) string {
	allowed := p.Allowed(language.English)
	standard := p.Text(p.Of(scenarios.New(scenarios.NBR2026)))
	if standard == "" {
		return allowed
	}
	choice := regexp.MustCompile(`(^| )(` + regexp.QuoteMeta(standard) + `)([, ]|$)`)
	listed := len(p.Choices()) > 0 || standard == "auto"
	if listed && choice.MatchString(allowed) {
		return choice.ReplaceAllString(allowed, "$1**$2**$3")
	}
	return allowed + "; **" + standard + "**"
}

func TestOutputsPageNamesEveryColumn(t *testing.T) {
	page := prose(t, "docs/outputs.md")
	dir := t.TempDir()
	mustRun(t, dir, "run --no-plots")
	header, _, _ := strings.Cut(read(t, dir, "out/results.csv"), "\n")
	for column := range strings.SplitSeq(header, ",") {
		if !strings.Contains(page, "`"+column+"`") {
			t.Errorf("docs/outputs.md lacks %s", column)
		}
	}
}

// atPrinted is what the engine finds at the printed heights.
type atPrinted struct {
	as, asw  float64        // the worst errors, as shares of the printed areas
	asc      float64        // the worst error, in cm²
	warnings map[string]int // beams, by the name of the warning
}

func measureAtPrinted(c *results.Comparison) atPrinted {
	found := atPrinted{warnings: map[string]int{}}
	for _, b := range c.Beams {
		row := results.NewRow(&b.AtPrinted)
		if b.Printed.Note == "" {
			found.as = max(found.as, math.Abs(row.As.Value/b.Printed.As-1))
			found.asw = max(found.asw, math.Abs(row.Asw.Value/b.Printed.Asw-1))
			found.asc = max(found.asc, math.Abs(row.Asc.Value-b.Printed.Asc))
		}
		for name := range strings.FieldsSeq(row.Warnings) {
			found.warnings[name]++
		}
	}
	return found
}

func TestReproductionFiguresInTheDocs(t *testing.T) {
	c, err := results.Compare()
	check(t, err)
	score := c.Score()
	found := measureAtPrinted(c)
	says := func(page, format string, figures ...any) {
		t.Helper()
		want := fmt.Sprintf(format, figures...)
		if !strings.Contains(prose(t, page), want) {
			t.Errorf("%s should say: %s", page, want)
		}
	}

	const readme = "README.md"
	says(readme, "%d of her 120 heights match and all %d are within", score.Fitted.Exact, score.Fitted.WithinStep)
	says(readme, "the counts are %d and %d", score.Unfitted.Exact, score.Unfitted.WithinStep)

	const validation = "docs/validation.md"
	says(validation, "rules | %d | %d |", score.Fitted.Exact, score.Fitted.WithinStep)
	says(validation, "constant | %d | %d |", score.Unfitted.Exact, score.Unfitted.WithinStep)
	says(validation, "As is within %.1f %% of the printed area and Asw within %.1f %%", 100*found.as, 100*found.asw)
	says(validation, "%d of the printed heights fail a check, the worst by %.1f %%",
		score.Failing, 100*(score.WorstFailure-1))
	says(validation, "off by up to %.1f cm²", found.asc)
	says(validation,
		"%.1f cm (%.1f %%) deeper than printed on average and %v cm at most: %d are deeper and %d shallower",
		score.Mean, score.MeanPercent, score.Most, score.Deeper, score.Shallower)
	says(validation, "lowers %d of those heights, by up to %v cm: then %d are deeper than printed and %d shallower",
		score.Least.Lowered, score.Least.MostSaved, score.Least.Deeper, score.Least.Shallower)
	says(validation, "%d beams need lateral bracing and %d overstress",
		found.warnings["needs_bracing"], found.warnings["support_node"])
}

package cli

import (
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// progress shows a bar with the time left, but only once a run has proved to be long.
type progress struct {
	to          io.Writer
	l           i18n.Lang
	total, done int64
	start       time.Time
	bar         *progressbar.ProgressBar
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// add counts further beams.
func (p *progress) add(beams int) {
	p.done += int64(beams)
	p.draw()
}

// set is add for work in several passes, each with a bar of its own.
func (p *progress) set(done, total int) {
	if int64(done) < p.done || int64(total) != p.total {
		p.finish()
	}
	p.done = int64(done)
	p.total = int64(total)
	p.draw()
}

// draw ignores a failure, which is no reason to stop the work.
func (p *progress) draw() {
	const patience = 700 * time.Millisecond
	if p.bar == nil && time.Since(p.start) > patience {
		p.bar = p.newBar()
	}
	if p.bar != nil {
		_ = p.bar.Set64(p.done)
	}
}

func (p *progress) newBar() *progressbar.ProgressBar {
	description := p.l.T("Sizing [time spent:left]", "Dimensionando [tempo gasto:restante]")
	return progressbar.NewOptions64(p.total,
		progressbar.OptionSetWriter(p.to),
		progressbar.OptionSetDescription(description),
		progressbar.OptionSetWidth(25),
		progressbar.OptionThrottle(200*time.Millisecond),
		progressbar.OptionClearOnFinish(),
	)
}

func (p *progress) finish() {
	if p.bar != nil {
		_ = p.bar.Finish()
		p.bar = nil
	}
}

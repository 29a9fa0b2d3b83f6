package report

import (
	"fmt"
	"slices"

	"github.com/transferbeam/transferbeam/results"
)

// link is an entry of a list of contents.
type link struct {
	Text, Target string
	Under        []link
}

// TableID is the anchor of the ith table of a part that has an ID.
func (p *part) TableID(i int) string { return fmt.Sprintf("%s-table-%d", p.ID, i+1) }

// ImageID is the anchor of the ith image of a part that has an ID.
func (p *part) ImageID(i int) string { return fmt.Sprintf("%s-chart-%d", p.ID, i+1) }

// contents links to each part that has an ID and, where it has several, to its tables or its images.
func contents(parts []part) (links []link) {
	for i := range parts {
		p := &parts[i]
		if p.ID == "" {
			continue
		}
		entry := link{Text: p.Heading, Target: p.ID}
		if len(p.Tables) > 1 {
			for j, t := range p.Tables {
				entry.Under = append(entry.Under, link{Text: t.Title, Target: p.TableID(j)})
			}
		}
		if len(p.Images) > 1 {
			for j, image := range p.Images {
				entry.Under = append(entry.Under, link{Text: image.Title, Target: p.ImageID(j)})
			}
		}
		numberRepeats(entry.Under)
		links = append(links, entry)
	}
	return links
}

// numberRepeats tells apart the links that have the same text.
func numberRepeats(links []link) {
	seen := map[string]int{}
	for i := range links {
		text := links[i].Text
		seen[text]++
		if seen[text] > 1 {
			links[i].Text = fmt.Sprintf("%s (%d)", text, seen[text])
		}
	}
}

// sharedBasis lists the notes that every one of some tables has.
func sharedBasis(tables []results.Table) []string {
	if len(tables) < 2 {
		return nil
	}
	shared := tables[0].Basis
	for _, t := range tables[1:] {
		lacking := without(shared, t.Basis)
		shared = without(shared, lacking)
	}
	return shared
}

// without is a copy of notes that lacks those already said.
func without(notes, said []string) []string {
	return slices.DeleteFunc(slices.Clone(notes), func(note string) bool { return slices.Contains(said, note) })
}

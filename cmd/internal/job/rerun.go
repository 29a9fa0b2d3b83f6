package job

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/transferbeam/transferbeam/cmd/internal/outdir"
	"github.com/transferbeam/transferbeam/internal/i18n"
)

const (
	studyFile = "study.toml"
	shardName = "results-%d-of-%d." // then the format
)

// keepStudy writes what the folder needs to run again: study.toml, and a copy of the list.
func (r *run) keepStudy() error {
	if err := r.checkShards(); err != nil {
		return err
	}
	r.Files = append(r.Files, studyFile)
	if r.folder.IsInput(studyFile) {
		if r.Changed {
			return outdir.Refusal{Message: i18n.New(
				"the flags would change %s, which is being run; edit it, or choose another --out",
				"as opções mudariam %s, que está sendo executado; edite-o, ou escolha outro --out",
				r.folder.Path(studyFile))}
		}
		return nil
	}

	list, err := r.keepList()
	if err != nil {
		return err
	}
	text := r.Grid.Resolved(r.Version, list)
	if err := r.adoptStudy(text); err != nil {
		return err
	}
	return r.folder.Write(studyFile, outdir.Text(text))
}

// adoptStudy lets text replace a study.toml that this program wrote. Shards keep no
// manifest, so theirs is known by its first line. A shard refuses that of another study.
func (r *run) adoptStudy(text string) error {
	path := r.folder.Path(studyFile)
	old, err := os.ReadFile(path)
	missing := err != nil
	header, _, _ := strings.Cut(text, "\n")
	ours := !missing && bytes.HasPrefix(old, []byte(header+"\n"))
	sharded := r.Shards > 0

	switch {
	case ours && sharded && string(old) != text:
		return outdir.Refusal{Message: i18n.New(
			"%s describes another study, and the shards would mix; choose another --out",
			"%s descreve outro estudo, e as partes se misturariam; escolha outro --out",
			path)}
	case ours:
		r.folder.Adopt(studyFile)
	case missing && sharded: // another shard may write the same text at any moment
		r.folder.Adopt(studyFile)
	}
	return nil
}

// checkShards refuses to add to the shards of another split, whose rows would then come twice.
func (r *run) checkShards() error {
	if r.Shards == 0 {
		return nil
	}
	entries, err := os.ReadDir(r.Dir)
	for _, entry := range entries {
		var shard, shards int
		numbers, _ := fmt.Sscanf(entry.Name(), shardName, &shard, &shards)
		isShard := numbers == 2
		if isShard && shards != r.Shards {
			return outdir.Refusal{Message: i18n.New(
				"%s is from a split into %d, not %d; choose another --out",
				"%s é de uma divisão em %d, e não em %d; escolha outro --out",
				r.folder.Path(entry.Name()), shards, r.Shards)}
		}
	}
	return err
}

// keepList returns the path by which study.toml finds the list. Shards refer to
// the original, so that they need not all copy it.
func (r *run) keepList() (string, error) {
	list := r.Grid.Settings().Beams
	if list == "" {
		return "", nil
	}
	if r.Shards > 0 {
		return filepath.Abs(list)
	}

	name := "study-beams" + strings.ToLower(filepath.Ext(list))
	if r.folder.IsInput(name) {
		return name, nil
	}
	file, err := os.Open(list)
	if err != nil {
		return "", err
	}
	defer file.Close()
	r.Files = append(r.Files, name)
	return name, r.folder.Write(name, func(w io.Writer) error {
		_, err := io.Copy(w, file)
		return err
	})
}

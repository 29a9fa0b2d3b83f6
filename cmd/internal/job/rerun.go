package job

import (
	"crypto/sha256"
	"encoding/hex"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/transferbeam/transferbeam/cmd/internal/outdir"
	"github.com/transferbeam/transferbeam/internal/i18n"
)

const studyFile = outdir.StudyFile

// identity tells one study from another, by its resolved settings and the content of its list.
func (j *Job) identity() (string, error) {
	hash := sha256.New()
	hash.Write([]byte(j.Grid.Resolved("", "")))
	if list := j.Grid.Settings().Beams; list != "" {
		if err := copyFile(hash, list); err != nil {
			return "", err
		}
	}
	return hex.EncodeToString(hash.Sum(nil)), nil
}

func copyFile(to io.Writer, path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	_, err = io.Copy(to, file)
	return err
}

// keepStudy writes what the folder needs to run again: study.toml, and a copy of the list.
func (r *run) keepStudy() error {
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
	return r.writeStudy(r.Grid.Resolved(r.Version, list))
}

// writeStudy writes study.toml. Shards have it in common, so a file of theirs
// that differs from text may hold someone's edits, and is never replaced.
func (r *run) writeStudy(text string) error {
	path := r.folder.Path(studyFile)
	old, err := os.ReadFile(path)
	missing := err != nil
	same := string(old) == text
	header, _, _ := strings.Cut(text, "\n")
	resolved := strings.HasPrefix(string(old), header+"\n")
	sharded := r.Shards > 0

	switch {
	case same && sharded:
		return nil
	case same, missing && sharded: // another shard may write the same text at any moment
		r.folder.Expect(studyFile, text)
	case resolved && sharded:
		return outdir.Refusal{Message: i18n.New(
			"%s describes another study, and the shards would mix; choose another --out",
			"%s descreve outro estudo, e as partes se misturariam; escolha outro --out",
			path)}
	case resolved && !r.folder.Owns(studyFile):
		return outdir.Refusal{Message: i18n.New(
			"%s was edited, or describes another study, and would be overwritten; move it, or choose another --out",
			"%s foi editado, ou descreve outro estudo, e seria sobrescrito; mova-o, ou escolha outro --out",
			path)}
	}
	return r.folder.Write(studyFile, outdir.Text(text))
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

	name := outdir.ListStem + strings.ToLower(filepath.Ext(list))
	if r.folder.IsInput(name) {
		return name, nil
	}
	r.Files = append(r.Files, name)
	return name, r.folder.Write(name, func(w io.Writer) error { return copyFile(w, list) })
}

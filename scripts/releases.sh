# saved VERSION prints the commit that first added the study saved by a release, wherever it stands now.
saved() {
	git log --diff-filter=A --format=%h -- "*/releases/$1/study.toml" | tail -n 1
}

# The commit of each release, for the scripts that compare with one.
declare -A releases=([1.0.0]=6797c22 [1.1.0]=$(saved 1.1.0))

# The flags with which this tree sizes one beam as a release did.
declare -A release_flags=([1.0.0]="--extra-steel=false --strut-and-tie=false --spare-steel=0" [1.1.0]="--spare-steel=0")

# unpack VERSION|COMMIT DIR writes the source of a release or a commit to a new folder.
unpack() {
	local commit=${releases[$1]-$1}
	if ! git cat-file -e "$commit^{commit}" 2>/dev/null; then
		echo "this clone has no $1; give a commit or one of ${!releases[*]}, or run: git fetch --unshallow" >&2
		return 1
	fi
	mkdir "$2"
	git archive "$commit" | tar -x -C "$2"
}

# The commit of each release, for the scripts that compare with one.
declare -A releases=([1.0.0]=6797c22)

# The flags with which this tree sizes one beam as a release did.
declare -A release_flags=([1.0.0]="--extra-steel=false --strut-and-tie=false")

# unpack VERSION DIR writes the source of a release to a new folder.
unpack() {
	local commit=${releases[$1]:?"$1 is not a release; use one of ${!releases[*]}"}
	if ! git cat-file -e "$commit^{commit}" 2>/dev/null; then
		echo "release $1 is commit $commit, which this clone lacks; run: git fetch --unshallow" >&2
		return 1
	fi
	mkdir "$2"
	git archive "$commit" | tar -x -C "$2"
}

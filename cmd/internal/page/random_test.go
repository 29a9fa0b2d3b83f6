package page

import (
	"context"
	"fmt"
	"maps"
	"math/rand/v2"
	"net/http/httptest"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
)

// Each round plays every kind of move once, in a new order. After each move the test holds what the move
// may change, and then the form, the address, the answer and the downloads to the command line.
func TestRandomUseOfEveryControl(t *testing.T) {
	t.Parallel()
	seeds := uint64(1)
	rounds := 2
	if effort.Full() {
		seeds = 4
		rounds = 5
	}
	for seed := range seeds {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			ctx := launch(t, "en")
			server := httptest.NewServer((&Server{Version: fileVersion}).Direct())
			t.Cleanup(server.Close)
			address := server.URL + "/"
			if seed == 3 { // the file must behave alike
				address = onDisk(t, oneFile(t))
			}
			p := &player{t: t, random: rand.New(rand.NewPCG(seed, 0))}
			p.play(ctx, address, rounds)
			t.Logf("%d moves, %d with an answer", len(p.log), p.answers)
			if 2*p.answers < len(p.log) {
				t.Errorf("only %d of %d moves had an answer to compare", p.answers, len(p.log))
			}
		})
	}
}

// player is a user who knows what each control should do.
type player struct {
	t      *testing.T
	random *rand.Rand

	now     view
	history []url.Values // the addresses that Back leads to
	log     []string     // the moves so far
	answers int          // how many of them left an answer
}

// typeable are some texts for each field that is typed in. Few are wrong by themselves.
var typeable = map[string][]string{
	"span":            {"6", "7,8", "5.5"},
	"floors":          {"2", "4", "7", ""},
	"load":            {"180", "560", "840", ""},
	"column_spacing":  {"4", "5,5", ""},
	"position":        {"2", "30%", "-1", ""},
	"second_position": {"4,5", ""},
	"left_overhang":   {"1.5", ""},
	"right_span":      {"4", ""},
	"support_breadth": {"60", ""},
	"floor_height":    {"3,2", "4"},
	"min_headroom":    {"2.3", ""},
	"bw":              {"50", "60", ""},
	"height":          {"90", "120", "", ""},
	"fck":             {"40", "15", ""},
	"floor_load":      {"12", ""},
	"udl":             {"10kN/m", ""},
	"more_loads":      {"100kN@1m", ""},
	"step":            {"10", ""},
	"max_height":      {"200", ""},
	"project":         {"Aurora", "Ipê & <b>", ""},
}

func (p *player) play(ctx context.Context, address string, rounds int) {
	do(ctx, p.t, chromedp.EmulateViewport(1366, 1200), chromedp.Navigate(address+"?utm_source=test"))
	p.look(ctx)
	moves := []func(context.Context){
		p.typeAny, p.typeAny, p.typeAny, p.typeAny, p.typeInHaste, p.name, p.chooseInMenu,
		p.switchLoading, p.switchLoading, p.choosePicture, p.choosePicture, p.forget,
		p.adoptOption, p.adoptDepth, p.followShortcut, p.enter, p.calculate, p.back, p.reload, p.translate,
	}
	for range rounds {
		p.random.Shuffle(len(moves), func(i, j int) { moves[i], moves[j] = moves[j], moves[i] })
		for _, move := range moves {
			move(ctx)
			p.mend(ctx)
		}
	}
	p.note("start again")
	p.leave(ctx, press("#form .actions a"))
	p.expect(url.Values{"span": {p.now.Address.Get("span")}, "floors": {"6"}, "lang": p.now.Address["lang"]})
}

func pick[T any](p *player, among []T) T { return among[p.random.IntN(len(among))] }

func (p *player) note(format string, args ...any) {
	p.log = append(p.log, fmt.Sprintf(format, args...)+" at "+p.now.Search)
}

func (p *player) fail(format string, args ...any) {
	p.t.Helper()
	p.t.Fatalf("%s\nat %s, after:\n%s", fmt.Sprintf(format, args...), p.now.Search, strings.Join(p.log, "\n"))
}

// act makes a move, and compares all that it leaves. It gives the view before.
func (p *player) act(ctx context.Context, actions ...chromedp.Action[chromedp.Void]) (before view) {
	before = p.now
	if err := chromedp.Do(ctx, actions...); err != nil {
		p.fail("%v", err)
	}
	p.look(ctx)
	return before
}

// step is a move that Back undoes.
func (p *player) step(ctx context.Context, action chromedp.Action[chromedp.Void]) (before view) {
	p.history = append(p.history, p.now.Address)
	return p.act(ctx, action)
}

// leave is a step to another load of the page.
func (p *player) leave(ctx context.Context, action chromedp.Action[chromedp.Void]) (before view) {
	before = p.now
	p.history = append(p.history, before.Address)
	do(ctx, p.t, chromedp.Evaluate[chromedp.Void]("window.left = true"), action)
	until(ctx, p.t, "!window.left")
	p.look(ctx)
	return before
}

// expect holds the address, but for the keys that are free. What is only set aside counts as still there.
func (p *player) expect(want url.Values, free ...string) {
	p.t.Helper()
	typed := func(address url.Values) url.Values {
		all := url.Values{}
		for key, values := range without(address, loadingKey, shownSchemeKey) {
			if values[0] != "" {
				all[strings.TrimPrefix(key, asidePrefix)] = values
			}
		}
		return without(all, free...)
	}
	if got := typed(p.now.Address); got.Encode() != typed(want).Encode() {
		p.fail("the address holds %v, want %v", got, typed(want))
	}
}

// press and enterField find their element by a script: chromedp loses track of a page that Back takes from its cache.
func press(selector string) chromedp.Action[chromedp.Void] {
	return chromedp.Evaluate[chromedp.Void](has(selector) + ".focus(); " + has(selector) + ".click()")
}

// enterField opens the folds around a field, as its user would, and selects its text.
func enterField(id string) chromedp.Action[chromedp.Void] {
	const enter = `{
		const field = byId(%q);
		for (let e = field; e; e = e.parentElement) if (e.matches("details")) e.open = true;
		field.focus();
		field.select?.();
	}`
	return chromedp.Evaluate[chromedp.Void](fmt.Sprintf(enter, id))
}

// keys types a text into a field, and makes the same change to an address.
func (p *player) keys(id, text string, want url.Values) chromedp.Action[chromedp.Void] {
	p.note("type %q in %s", text, id)
	stroke := text
	if text == "" {
		stroke = kb.Backspace
	} else {
		want.Del(asidePrefix + id)
		want.Del(map[string]string{"floors": "load", "load": "floors"}[id])
	}
	want.Set(id, p.now.asParameter(id, text))
	return chromedp.Steps(enterField(id), chromedp.KeyEvent(stroke))
}

func (p *player) typeIn(ctx context.Context, id, text string) {
	want := maps.Clone(p.now.Address)
	p.act(ctx, p.keys(id, text, want))
	p.expect(want)
}

func (p *player) typeAny(ctx context.Context) {
	there := slices.DeleteFunc(slices.Sorted(maps.Keys(typeable)), func(id string) bool { return p.now.field(id) == nil })
	id := pick(p, there)
	p.typeIn(ctx, id, pick(p, typeable[id]))
}

func (p *player) name(ctx context.Context) { p.typeIn(ctx, "project", pick(p, typeable["project"])) }

// typeInHaste waits for no answer between two fields.
func (p *player) typeInHaste(ctx context.Context) {
	want := maps.Clone(p.now.Address)
	p.act(ctx,
		p.keys("floor_height", pick(p, typeable["floor_height"]), want),
		p.keys("min_headroom", pick(p, typeable["min_headroom"]), want))
	p.expect(want)
}

// mend puts right the fields that are wrong, so that most moves have an answer to compare.
func (p *player) mend(ctx context.Context) {
	needed := map[string]string{"span": "7", "floors": "3", "load": "840"}
	for range 4 {
		i := slices.IndexFunc(p.now.Fields, func(f shownField) bool { return f.Wrong })
		if i < 0 || p.random.IntN(4) == 0 { // at times the next move meets the error
			return
		}
		wrong := p.now.Fields[i]
		if wrong.Choices != nil {
			p.selectIn(ctx, wrong.ID, "")
		} else {
			p.typeIn(ctx, wrong.ID, needed[wrong.ID])
		}
	}
}

func (p *player) chooseInMenu(ctx context.Context) {
	menus := slices.DeleteFunc(slices.Clone(p.now.Fields), func(f shownField) bool { return f.Choices == nil })
	menu := pick(p, menus)
	p.selectIn(ctx, menu.ID, pick(p, menu.Choices))
}

func (p *player) selectIn(ctx context.Context, id, choice string) {
	const choose = `{ const menu = byId(%q); menu.value = %q; menu.dispatchEvent(new Event("input", { bubbles: true })) }`
	p.note("choose %q in %s", choice, id)
	before := p.act(ctx, enterField(id), chromedp.Evaluate[chromedp.Void](fmt.Sprintf(choose, id, choice)))
	want := maps.Clone(before.Address)
	switch {
	case id == loadUnitKey:
		want.Set("load", p.now.asParameter("load", before.field("load").Value))
	case choice != "":
		want.Del(asidePrefix + id)
		fallthrough
	default:
		want.Set(id, choice)
	}
	p.expect(want)
}

func (p *player) switchLoading(ctx context.Context) {
	p.note("switch from %s", p.now.Loading)
	before := p.step(ctx, press(`[name=loading]:not(:checked)`))
	p.expect(before.Address, "floors", "load")
	if p.now.Loading == before.Loading {
		p.fail("the switch went back")
	}
	if before.Headline != "" && (p.now.Headline != before.Headline || p.now.result.Load != before.result.Load) {
		p.fail("the switch changed the beam, which was %s under %v kN", before.Headline, before.result.Load)
	}
}

func (p *player) choosePicture(ctx context.Context) {
	others := slices.DeleteFunc(slices.Clone(schemes), func(s *scheme) bool { return s.name == p.now.Scheme })
	chosen := pick(p, others)
	p.note("choose the picture %s", chosen.name)
	before := p.step(ctx, press("#scheme-"+chosen.name))
	if p.now.Scheme != chosen.name {
		p.fail("the picture is %q", p.now.Scheme)
	}
	// A picture may add or take away the lengths that it starts with, and no other.
	free := []string{"supports"}
	for name, text := range map[string]string{"left_overhang": "2", "left_span": "5", "right_span": "5"} {
		had := before.Address.Get(name) + before.Address.Get(asidePrefix+name)
		if had == "" || had == text {
			free = append(free, name)
		}
	}
	p.expect(before.Address, free...)
}

func (p *player) forget(ctx context.Context) {
	if len(p.now.Aside) == 0 {
		return
	}
	key := pick(p, p.now.Aside)
	p.note("forget %s", key)
	before := p.step(ctx, press(fmt.Sprintf("[name=%q]", key)))
	p.expect(without(before.Address, key))
}

func (p *player) adoptOption(ctx context.Context) { p.adopt(ctx, ".options a[href]") }

func (p *player) adoptDepth(ctx context.Context) {
	before := p.adopt(ctx, "#costs .chart a:not([aria-current])")
	p.expect(before.Address, "height")
}

func (p *player) followShortcut(ctx context.Context) {
	before := p.adopt(ctx, "#chosen a, #form [data-adopt]")
	p.expect(before.Address, "height", "position")
}

// adopt follows one of some links with the keyboard, and holds the answer to the depth that it offered.
func (p *player) adopt(ctx context.Context, selector string) (before view) {
	const focus = `{
		const link = document.querySelectorAll(%q)[%d];
		link.focus();
		const offer = link.querySelector("b")?.textContent ?? link.ariaLabel ?? "";
		offer.replaceAll("\u00a0", " ").match(/[\d.,]+ cm/)?.[0] ?? "";
	}`
	count := evaluate[int](ctx, p.t, fmt.Sprintf("document.querySelectorAll(%q).length", selector))
	if count == 0 {
		return p.now
	}
	i := p.random.IntN(count)
	offered := evaluate[string](ctx, p.t, fmt.Sprintf(focus, selector, i))
	p.note("follow link %d of %s, which offers %q", i, selector, offered)
	before = p.step(ctx, chromedp.KeyEvent(kb.Enter))
	if offered != "" && !strings.HasSuffix(p.now.Headline, " "+offered) {
		p.fail("the answer is %q", p.now.Headline)
	}
	if p.now.Address.Get(projectKey) != before.Address.Get(projectKey) {
		p.fail("the project's name changed")
	}
	return before
}

func (p *player) enter(ctx context.Context) {
	p.note("press Enter")
	p.expect(p.act(ctx, enterField("span"), chromedp.KeyEvent(kb.Enter)).Address)
}

func (p *player) calculate(ctx context.Context) {
	p.note("calculate")
	p.expect(p.act(ctx, press("#form button")).Address)
}

func (p *player) reload(ctx context.Context) {
	p.note("reload")
	p.expect(p.act(ctx, chromedp.Reload()).Address)
}

func (p *player) translate(ctx context.Context) {
	p.note("change the language")
	before := p.leave(ctx, press("#languages a:not([aria-current])"))
	p.expect(before.Address, "lang")
	if p.now.Address.Get("lang") == before.Address.Get("lang") {
		p.fail("the language is the same")
	}
}

func (p *player) back(ctx context.Context) {
	if len(p.history) == 0 {
		return
	}
	last := len(p.history) - 1
	want := p.history[last]
	p.history = p.history[:last]
	p.note("go back")
	named := p.now.Address.Get(projectKey) != ""
	const entry = "navigation.currentEntry.index"
	from := evaluate[int](ctx, p.t, entry)
	do(ctx, p.t, back())
	until(ctx, p.t, fmt.Sprintf("%s == %d", entry, from-1))
	p.look(ctx)
	p.expect(want, projectKey)
	if named && p.now.Address.Get(projectKey) == "" {
		p.fail("the project lost its name")
	}
}

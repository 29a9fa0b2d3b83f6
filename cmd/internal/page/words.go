package page

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/cmd/internal/report"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

// words are the texts that do not depend on the beam.
type words struct {
	Title, Tagline, Language, NotChecked         string // round the page
	Inputs, Advanced, Calculate, Reset, Offline  string // of the form
	Scheme, Loading, Aside, Forget               string // of its switches
	Busy                                         string // over a verdict that is out of date
	Measures, Warnings, Section, Checks, Options string // of the answer
	Firmness, Adopt, Steel, LetGo                string
	Whole, Slide, Sections, OwnBars              string // of a continuous beam
	Truss, Surroundings                          string // of its details
	Project, Sheet, CSV, Excel                   string // of the downloads
}

func newWords(l i18n.Lang) words {
	return words{
		Title:      l.T("Transfer beam depth", "Altura da viga de transição"),
		Tagline:    l.T("Pre-dimensioning to NBR 6118", "Pré-dimensionamento pela NBR 6118"),
		Language:   l.T("Language", "Idioma"),
		NotChecked: explain.NotChecked.In(l),

		Inputs:    l.T("Your beam", "Sua viga"),
		Advanced:  l.T("Advanced parameters", "Parâmetros avançados"),
		Calculate: l.T("Calculate", "Calcular"),
		Reset:     l.T("Start again", "Recomeçar"),
		Offline: l.T("The program is not answering. Start it again with: study serve",
			"O programa não responde. Inicie-o de novo com: study serve"),

		Busy: l.T("Calculating…", "Calculando…"),

		Scheme:  l.T("Structural scheme", "Esquema estrutural"),
		Loading: l.T("Column above", "Pilar que nasce"),
		Aside: l.T("Not in this beam; kept for when you switch back:",
			"Fora desta viga; guardado para quando você voltar:"),
		Forget: l.T("Click to forget it", "Clique para descartar"),

		Measures: l.T("width × depth", "largura × altura"),
		Warnings: l.T("Warnings", "Avisos"),
		Section:  l.T("Section, to scale", "Seção, em escala"),
		Checks:   l.T("How much of each limit is used", "Quanto de cada limite é usado"),
		Firmness: l.T("How far to trust this depth", "Até onde confiar nesta altura"),
		Options:  l.T("Alternatives", "Alternativas"),

		Whole:    l.T("The whole beam", "A viga inteira"),
		Slide:    report.Slide.In(l),
		Sections: l.T("Critical sections, to scale", "Seções críticas, em escala"),
		OwnBars: l.T("Each section shows the bars that it is checked with. Those of another may also pass through it.",
			"Cada seção mostra as barras com que é verificada. As de outra também podem passar por ela."),

		Truss:        l.T("Strut and tie", "Bielas e tirantes"),
		Surroundings: l.T("For the engineer", "Para o engenheiro"),

		Steel: l.T("steel ratio", "taxa de armadura"),
		LetGo: l.T("Until then it stays as you edit the beam.", "Até lá, ela se mantém enquanto você edita a viga."),
		Adopt: l.T("Choose one to adopt it.", "Escolha uma para adotá-la."),

		Project: l.T("Project name", "Nome do projeto"),
		Sheet:   l.T("Page for the engineer", "Folha para o engenheiro"),
		CSV:     "CSV",
		Excel:   l.T("CSV with decimal commas", "CSV com vírgula decimal"),
	}
}

// plainHelp explains a field of the main form in a few of an architect's words.
func plainHelp(name string, s *scenarios.Scenario, l i18n.Lang) string {
	switch name {
	case "span":
		return l.T("Between the axes of the supports", "Entre os eixos dos apoios")
	case "left_overhang", "right_overhang":
		return l.T("From the support to the tip", "Do eixo do apoio à ponta")
	case "left_span", "right_span":
		return l.T("Leave empty if there is none", "Deixe vazio se não houver")
	case "support_width":
		return l.T("The columns' size along the beam", "Dimensão do pilar ao longo da viga")
	case "support_breadth":
		return l.T("If empty, the beam's width", "Se vazio, a largura da viga")
	case "columns_above":
		return l.T("If so, they hold it more firmly", "Se sim, engastam mais a viga")
	case "supports":
		return l.T("None of the pictures shows these", "Nenhuma das figuras mostra estes apoios")
	case "fixity":
		return l.T("From 0, pinned, to 1, rigid", "De 0, articulado, a 1, rígido")
	case "floors":
		return l.T("That the column carries", "Quantos o pilar carrega")
	case "load":
		return l.T("Without safety factors", "Sem majoração")
	case "column_spacing":
		return l.T("Not the beam's span. It sets the area of each floor that the column carries: %.0f m²",
			"Não é o vão da viga. Define a área de cada pavimento que o pilar carrega: %.0f m²", s.Area()/(beam.M*beam.M))
	case "position":
		if s.LeftOverhang > 0 || s.LeftSpan > 0 {
			return l.T("From the span's left support; negative to its left",
				"A partir do apoio esquerdo do vão; negativa à esquerda dele")
		}
		return l.T("From the left support", "A partir do apoio esquerdo")
	case "second_position":
		return l.T("If there is one; same load", "Se houver; com a mesma carga")
	case "floor_height":
		return l.T("Of the storey under the beam", "Do pavimento sob a viga")
	case "min_headroom":
		return l.T("Under the beam, to see if it fits", "Sob a viga, para saber se ela cabe")
	case "bw":
		return l.T("A wider beam can be shallower", "Mais larga, pode ser mais baixa")
	case "height":
		return l.T("Leave empty to have it found", "Deixe vazio para calculá-la")
	case "fck":
		return l.T("Strength of the concrete", "Resistência do concreto")
	case "masonry":
		return l.T("Walls need a stiffer beam", "Paredes pedem viga mais rígida")
	default:
		return ""
	}
}

// floorsHelp stands under an empty field of floors, while a load that is no whole number of them holds.
func floorsHelp(floors float64, l i18n.Lang) string {
	if floors == 0 {
		return l.T("Type a number to replace the load below", "Digite um número para substituir a carga abaixo")
	}
	return l.T("The load below is that of %.2f floors. Type a whole number to replace it",
		"A carga abaixo é a de %.2f pavimentos. Digite um número inteiro para substituí-la", floors)
}

// plainError words an error for the form, where the parameter's own words would mislead.
func plainError(wrong fault, q *request, l i18n.Lang) string {
	text := q.given.Get(wrong.Param)
	understood := q.settings.Has(wrong.Param)
	switch {
	case placeKeys[wrong.Param] != "" && !understood && !isBareNumber(text):
		return l.T("%q is no place on the beam; type metres from the left support, such as 2.5",
			"%q não é uma posição na viga; digite a distância ao apoio esquerdo, em metros, como 2,5", text)
	case wrong.Param == "span" && text == "" && !q.given.Has("clear_span"):
		return l.T("give the span, in metres", "informe o vão, em metros")
	case wrong.Param == "floors" && text == "" && !q.given.Has("load"):
		return l.T("give the number of floors that the column carries", "informe quantos pavimentos o pilar carrega")
	case wrong.Param == "min_headroom" && understood && !q.given.Has("floor_height"):
		return l.T("give the floor-to-floor height too", "informe também a altura de piso a piso")
	default:
		return wrong.Message
	}
}

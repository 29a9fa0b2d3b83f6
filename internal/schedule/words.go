package schedule

// What may change a beam.
var (
	loads = words(
		"carga* carreg* sobrecarga* load loads loading* peso pesos weight weights forca* force forces acao acoes",
		"permanente* acidenta* variavel variaveis dead live imposed superimposed superdead surcharge sdl udl",
		"distribuida* concentrada* deadload* liveload* pointload* lineload* wallload* selfweight")
	walls = words("parede* alvenaria* alv wall walls masonry partition* divisoria* cladding")
	// These are loads only over numbers: "Laje" may as well head the names of slabs.
	loadSymbols = words(
		"p q g w n f r pp sc cp ca dl ll sw gk qk nk pk fk wk rk rz fz pz nz fy fv nd pd qd gd fd wd nsd nsk ned pu nu wu",
		"nmax nmin pmax fzmax qtot ptot gq perm acid sobrec var normal axial reac* laje lajes slab slabs vento wind",
		"revest* finishes enchimento escada* stair* reservatorio tank equip* telhado cobertura roof",
		"fachada facade mureta parapet empuxo piscina pool elevador lift impacto solo terra aterro soil neve snow",
		"outros outras other others adicional additional extra total")
	loadEndings = words("par pil pilar cob rev tot sc pp ac k max min col")
	lineSymbols = words("q g w pp gk qk wk qd gd wd wu udl distribuida* linear laje lajes slab slabs")
	loadCases   = words("caso casos case cases pat pattern outputcase loadcase loadpat")

	spans       = words("vao vaos span spans luz")
	lengths     = words("comprimento* comp compr length lengths len extensao l lx ly lef leff le lo ln lv lt ltot ltotal")
	clearWords  = words("livre clear ln lo")
	betweenness = words("entre between")

	columns = words("pilares columns")

	sections = words("secao secoes seccao sec section sections sect size perfil profile dim dims dimens* tamanho",
		"bxh bwxh hxb hxbw bxd dxb wxh wxd bh geometria geometry analsect designsect")
	widths  = words("largura* larg width* breadth b bw base t2 espessura esp thickness thk")
	heights = words("altura* alt height* depth* h ht hv hw d t3 canto")
	// sectionTitle is every word of a heading that is surely the section's.
	sectionTitle = words("secao seccao sec section sect size dim dims dimens* bxh bwxh hxb hxbw bxd dxb wxh wxd bh",
		"b bw h x largura altura width height depth da de viga beam transversal cross geometria geometry",
		"adotada design analysis frame member property name")

	// Conditions speak of how a beam is held, whatever their cells; supports may head the names of columns.
	conditions = words("vincul* engast* balanco* cantilever* overhang* restrain* restric* fixity fixed release*",
		"liberac* rotula rotulas rotulad* hinge* pinned continuidade continuity continua continuous boundary contorno",
		"consolo* consola* corbel* bal")
	// These speak of it only beside an end, or over a letter: "Eng." may be the engineer.
	shortConditions = words("eng ap rot art")
	overhangs       = words("balanco* cantilever* overhang* consolo* corbel*")
	oneEnd          = words("esq* dir direit* left right start inicio inicial fim final i j a b 1 2",
		"apoio1 apoio2 end1 end2")
	supports = words("apoio apoios support supports suporte* extremidade* end ends esquema scheme")
	// supportsTitle is every word of a heading that may be that of the supports as a whole.
	supportsTitle = words("tipo tipos type de da do dos of viga beam apoio apoios support supports vinculo vinculos",
		"vinculacao condicao condicoes cond condition conditions contorno boundary end esquema sistema estatico",
		"estrutural scheme system static structural modelo model restraint restraints")

	positions   = words("posicao pos position dist distancia distance location locacao abscissa x a xp")
	seconds     = words("2 2a 2o segund* second")
	storeys     = words("pavimentos pavs pavtos andares pisos floors storeys stories npav")
	storey      = words("pavimento pav pavto andar piso floor storey story")
	counts      = words("n no num numero number qtd qtde quant quantidade acima above suportados supported carried")
	concretes   = words("fck* fc concreto concrete")
	materials   = words("material classe class grade resistencia strength")
	covers      = words("cob cobr cobrimento recobrimento cover cnom")
	tributaries = words("trib* influencia")
	areas       = words("area ai ainf trib* influencia")
)

// What does not.
var (
	notes = words("obs observ* nota notas note notes comment* coment* remark* descri* anotac*")

	results = words(
		"momento* moment* fletor cortante* cisalh* shear torc* torsor torsion torque flecha* contraflecha camber",
		"deflect* desloc* displac* recalque settlement fissur* crack* capacidade capacity resistente utiliz* taxa ratio",
		"md msd mrd mk mu med mmax mx my mz vd vsd vsk vrd vk vu ved vc vsw vmax vy vz v2 v3 tsd td tk",
		"as asw armadura* reinforc* rebar aco steel estribo* stirrup* bitola* barras bars ancoragem anchorage",
		"fyk fyd fywk volume vol forma formas formwork custo cost preco price co2 carbon* resultado",
		"result results verificac* check")
	shears = words("cortante* cisalh* shear vd vsd vsk vrd vk vu ved vc vsw vmax vy vz v2 v3",
		"capacidade capacity resistente tirante tie")
	momentSymbols = words("m ma mb")
	checks        = words("as check result results resultado verificac*")
	// Reactions at the beam's own supports are results, and those of other members are loads.
	reactions     = words("reac* r")
	reactionTitle = words("reac* r ra rb apoio apoios support supports esq* dir direita left right de do no nos at the",
		"a b max min maxima 1 2")
	ownReactions = words("ra rb")
	ends         = words("apoio apoios support supports esq* dir direita left right")
	required     = words("necessari* nec calculad* required req needed")

	otherMembers = words("pilar pilares pil column columns col laje lajes slab slabs apoio apoios support supports",
		"furo* abertura* opening* hole* bloco sapata* estaca* footing pile mesa flange")
	carriedColumn = words("pilar pilares column columns")
	slabs         = words("laje lajes slab slabs")
	// otherSizes make a length something other than the beam's.
	otherSizes = words("pavimento pav andar piso floor storey story pe direito util effective headroom forro ceiling",
		"edificio predio building folha sheet papel paper")

	ordinary = words(
		"pavimento pav pavto andar piso floor storey story nivel level cota elevation elev offset bloco block torre tower",
		"setor zona zone eixo eixos axis grid bay trecho local fase phase etapa stage prancha* desenho* drawing* dwg",
		"folha sheet formato rev revis* versao version data date obra projeto project cliente client autor author",
		"responsavel resp engenheiro engineer status situacao fonte source origem item linha row ordem seq",
		"id guid no num numero number qtd qtde quant quantidade quantity qty count codigo code ref grupo group",
		"top topo bottom fundo soffit lote lot unidade unit ap apto prioridade priority projetista designer",
		"combinacao comb combo combination coord* y z station node nos joint point desnivel rebaixo espacamento spacing")
	identifiers = words("id no num numero number nome name")
)

// slipsOfLoads are the words for a load that are long enough to be known when misspelt.
var slipsOfLoads = []string{"sobrecarga", "parede", "alvenaria", "permanente", "acidental", "distribuida", "carga"}

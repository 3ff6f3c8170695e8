/** Badly laid out code, a row per kind of decision that the formatter makes. */
export const LAYOUTS = {
  "call chains.js": `
wrapper.find('SomeSelector').prop('children')().filter(item=>item.enabled).map(item=>item.value).join(', ')
z.object({name:z.string().min(1).max(100),age:z.number().int().positive().optional()}).strict()
this.server=http.createServer(this.app).listen(port,()=>{console.log('listening on %s',port)})
expect(screen.getByText('a rather long piece of text to look for')).not.toBeInTheDocument()`,
  "hugged arguments.js": `
useEffect(()=>{subscribe(channel)},[channel,subscribe])
setTimeout(function(){thing()},500)
it('has a title that is long enough to pass the end of the line by some way',async()=>{await a})
compose((a)=>a.one,(b)=>b.two);request({method:'POST',url:'https://example.com/a/long/path',body})
define(['first-dependency','second-dependency','third'],function(first,second,third){return 1})`,
  "assignments.js": `
const {first=1,second:{third},...rest}=require('a-module-with-a-name-that-is-rather-long')
window.Something.prototype.aVeryLongPropertyName=another.object.with.a.long.chain.of.members.inIt
a=b=c=aFunctionWithALongName(anArgumentWithALongName,anotherArgumentWithALongName,third)
const isReady=configuration.isLoaded&&configuration.isValid||overrides.force&&!overrides.isBlocked
const middleware=store=>next=>action=>{return next(action)}`,
  "operators.js": `
x=a%b*c+d/e*f-(g<<h)+(i&j|k^l),y=(a&&b)??c,z=(-a)**b,w=- -a+ +b,v=new(f())().g,u=(a,b)
if(!(await firstCondition(withAnArgument))&&(secondCondition instanceof Something||third in fourth)){}
const size=width>1200?'extra large screen':width>800?'large screen':width>400?'medium':'small'
;(function(){})();({}).toString.call(a);(class{}).name;(a?.b).c;for((async)of b);`,
  "yielded values.js": `
function* f(){yield* firstSourceOfValuesWithALongName.values()||secondSourceOfValuesWithALongName.values()
x=yield (firstExpressionWithARatherLongName(argument),secondExpressionWithARatherLongName(argument))
yield (// why
a,b)}`,
  "literals.js": `
x=['it\\'s',"say \\"a\\"",0XAB,1.50E+10,.5,5.,1_0N,/a/gim,\`a\${b+c}\`]`.replace("N", "n"),
  "objects and arrays.js": `
x={a:1,'b':2};x={a:1,'b-c':2};x={
a:1};x={1:a,'2':b}
y=[1000,2000,3000,4000,5000,6000,7000,8000,9000,10000,11000,12000,13000,14000,-15000]
y=[{a:1,b:2},{a:3,b:4}];y=[[1,2],[3,4]];y=[,a,,]`,
  "statements.js": `#!/usr/bin/env node
'use strict'


label:for(var i=0,n=1;;){if(a)continue label;else if(b){}else c}
switch(a){case 1:case 2:{b}

default:c}
do a();while(b);try{}catch{}finally{}
class A extends B{static #a=1;[b];static{};get c(){return 1}

async*d(){}}`,
  "modules.mjs": `
import {} from 'a';import b,{c as d,aLongName,anotherLongName,yetAnotherLongName,last} from 'b'
import data from './a.json' with {type:'json'};export * as e from 'e';export default(a,b)=>{}`,
  "comments.js": `
/**
     * Aligned.
     */
function f(/* none */){ // after the brace
return ( // why
a+b)
}
if(a){b} // then
else /* otherwise */ c
f(a,// first
b/* second */);x=/** @type {A} */(y).z
// prettier-ignore
matrix  =  [1,0,
            0,1]
x={
// only
}`,
  "elements.jsx": `
const a=<div className='a' onClick={()=>{go()}} {...rest}>Some text, <b>bold</b>, and then a good deal more of it.{' '}
{items.length?<List items={items} with="several" more="attributes" than="fit"/>:null}{ok&&<p>
a

b</p>}{/* note */}{items.map(item=><Item key={item.id} title="it's &quot;so&quot;" {...item}/>)}</div>`,
  "types.ts": `
type Event={kind:'open',at:Date}|{kind:'close',at:Date,reason?:string}|{kind:'error',cause:unknown}
type Name<T>=T extends string?'string':T extends number?'number':T extends undefined?'undefined':'object'
type Mutable<T>={-readonly[K in keyof T]-?:T[K]};let a:(A|B)[],b:(()=>void)|null,c=<T>d as unknown as E
export function load<Options extends BaseOptions=DefaultOptions>(path:string,options?:Options):Promise<void>
interface Shape extends FirstLongInterfaceName,SecondLongInterfaceName,ThirdLongInterfaceName{area():number}
x=a instanceof (F<T>)||(F<T>) instanceof a;class A extends ({}!){}
enum Colour{Red='red',Green=1<<2};declare module 'a'{export = b}`,
  "test-calls.ts": `
it('has a comment', // why
async()=>{check()});it(/* title */'has one too',()=>{check()},100)
beforeEach(/* first */inject(($firstLongServiceName,$secondLongServiceName,$thirdLongServiceName,$more)=>{}))
define(/* needs */['a'],function(a){})`,
  "assignments.ts": `
const registry:Map<string,Array<SomeVeryLongNameOfAType>>=createTheRegistry(firstArgument,second)
const lookup:Record<string,{name:string,value:number}>=createTheLookupTable(firstArgument,second)
const {firstLongName,secondLongName,thirdLongName,fourthLongName,fifth}=(argument)=>argument
service.firstMethod(argument).secondMethod(argument).thirdMethod(argument).fourthMethod!(argument)
const initialReference=useReference<EventHandlerInternal<SomeLongEventName,Context>>(null!)
class A extends (a.b!){};class B extends (f()!){};class C extends ((a,b)!){}
x={get[firstVeryLongOperandName+secondVeryLongOperandName+thirdVeryLongOperandName+fourth](){}}`,
  "decorators.ts": `
@Component({selector:'app-root',template:'<a></a>'}) export abstract class App<T> extends Base<T> implements OnInit{
@Input() name:string;@Output()
changed=new EventEmitter<string>()
constructor(@Inject(TOKEN) private readonly service:Service,public other:Other){super()}}`,
  "generics.tsx": `const f=<T,>(a:T)=><A<T> b={a!}/>`,
  "data.json": `{"a":[1,2,{"b":null}],'c':{},
"d":[],/* note */"e":[[1,2],[3,4]],"f":1.0E5}`,
  "package.json": `{"name":"a","files":["b"],"keywords":[]}`,
};

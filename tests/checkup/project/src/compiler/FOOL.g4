grammar FOOL;

@lexer::members {
public int lexicalErrors = 0;
}

prog : ('let' (cldec+ dec* | dec+) 'in')? exp ';' EOF ;
cldec : 'class' name=ID ('extends' parent=ID)? '(' (typed (',' typed)*)? ')' '{' function* '}' ;
dec : 'var' typed '=' exp ';' #vardec | function #fundec ;
function : 'fun' head=typed '(' (pars+=typed (',' pars+=typed)*)? ')' ('let' dec+ 'in')? exp ';' ;
typed : ID ':' type=('int' | 'bool' | ID) ;
args : '(' (exp (',' exp)*)? ')' ;

exp : exp op=('*' | '/') exp #binary
    | exp op=('+' | '-') exp #binary
    | exp op=('==' | '>=' | '<=') exp #binary
    | exp op=('&&' | '||') exp #binary
    | '!' exp #not
    | '(' exp ')' #pars
    | ('-'? NUM | 'true' | 'false' | 'null') #literal
    | 'new' ID args #new
    | 'if' exp 'then' '{' exp '}' 'else' '{' exp '}' #if
    | 'print' '(' exp ')' #print
    | ID args? #use
    | ID '.' ID args #dotCall
    ;

NUM : [0-9]+ ;
ID : [a-zA-Z] [a-zA-Z0-9]* ;
BLANK : ([ \t\r\n]+ | '/*' .*? '*/') -> skip ;
ERR : . { lexicalErrors++; } -> skip ;

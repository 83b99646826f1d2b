// error: division by zero
begin
  writeln(1 div paramcount); // HERE
end.

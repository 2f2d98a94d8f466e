import { MAX_OUTPUT_BYTES, NOT_FOUND } from './program.js';

/**
 * A Perl program that runs calls one after the other. It is always this text: all else reaches it as data, and `exec`
 * with a block never asks a shell. It loads no module, so the smallest installation of Perl will do.
 *
 * Descriptor 3 brings records, each a list of words. A record and a word start with their length, and every number has
 * 32 bits, big-endian. The records are: whether to capture, the path and argv; the environment's names and values; and
 * for each call, its input and its variables' names and values.
 *
 * Descriptor 4 takes a reply for each call: errno if it could not start, its wait status, whether it ignored its input,
 * whether it printed too much, the length of its output, and the output.
 */
export const PERL_LAUNCHER = String.raw`
open my $requests, '<&=', 3 or exit 1;
open my $replies, '>&=', 4 or exit 1;
select $replies;
$| = 1;
select STDOUT;
my $parent = getppid;

sub receive {
  read $requests, my $size, 4 or return;
  my $length = unpack 'N', $size;
  read($requests, my $record, $length) == $length or return;
  unpack '(N/a)*', $record;
}

# Replies go in batches, since waking Node for each takes time from the programs. One a second shows progress.
my ($batch, $flushed) = ('', time);
sub flush { print $replies $batch; ($batch, $flushed) = ('', time) }
sub reply { $batch .= pack 'N4 N/a', @_; flush() if length $batch > 8192 || time != $flushed }
sub give_up { reply($! + 0, 0, 0, 0, ''); flush(); exit 1 }

my ($capture, $path, @argv) = receive();
%ENV = receive();

my $running;
$SIG{$_} = sub { kill 'HUP', $running if $running; $SIG{$_[0]} = 'DEFAULT'; kill $_[0], $$ } for qw(INT TERM HUP);

sub spawn {
  my $pid = fork;
  defined $pid or give_up();
  $running = 0 if !$pid;
  $pid;
}

# Any pipe holds 4096 bytes. A longer input gets a process to write it, so that nothing here waits for two things.
sub feed {
  my ($input) = @_;
  pipe my $reader, my $writer or give_up();
  if (length $input <= 4096) { syswrite $writer, $input; return $reader }
  my $feeder = spawn();
  if (!$feeder) { close $reader; print $writer $input; exit }
  ($reader, $feeder);
}

# The process for the next call is made while the present one runs. It waits at a gate, and leaves if that closes.
# Every descriptor above 2 closes on exec.
sub prepare {
  my ($input, %variables) = receive() or return;
  my ($stdin, $feeder) = feed($input);
  pipe my $gate, my $opener or give_up();
  pipe my $failure, my $reporter or give_up();
  my ($output, $stdout);
  pipe $output, $stdout or give_up() if $capture;
  my $pid = spawn();
  return ($pid, $opener, $failure, $stdin, $output, length $input, $feeder) if $pid;

  close $opener;
  @ENV{keys %variables} = values %variables;
  my $ready = open(STDIN, '<&', $stdin) && (!$capture || open STDOUT, '>&', $stdout);
  sysread $gate, my $byte, 1 or exit;
  exec { $path } @argv if $ready;
  syswrite $reporter, $! + 0;
  exit ${NOT_FOUND};
}

my @next = prepare();
while (my ($pid, $opener, $failure, $stdin, $output, $length, $feeder) = @next) {
  # Node may have been killed with no chance to say so.
  last if getppid != $parent;
  $running = $pid;
  syswrite $opener, 1;
  @next = prepare();

  my ($printed, $endless) = ('', 0);
  while ($capture && !$endless && sysread $output, my $chunk, 65536) {
    $printed .= $chunk;
    $endless = length $printed > ${MAX_OUTPUT_BYTES};
  }
  kill 'KILL', $pid if $endless;
  waitpid $pid, 0;
  my $status = $?;
  $running = 0;

  my $unread = 0;
  while (my $count = sysread $stdin, my $chunk, 65536) { $unread += $count }
  waitpid $feeder, 0 if $feeder;
  # To leave more than a pipe holds is to exit before all could be written.
  my $ignored = $unread > 65536 || $unread > 0 && $unread == $length;

  sysread $failure, my $errno, 16;
  reply($errno, $status, $ignored, $endless, $endless ? '' : $printed);
  last if $capture ? $status || $ignored || $endless : $status & 127 || $status >> 8 == ${NOT_FOUND};
}
flush();

# Closes the gate of a call that will not run.
@next = ();
1 while wait > 0;
`;

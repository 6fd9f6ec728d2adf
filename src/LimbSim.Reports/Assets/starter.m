function starter()
% Loads your data, and writes a submission in the right form. In MATLAB or Octave, go to this folder and type: starter
% Replace the stand-ins under YOUR WORK with your own results, and hand in the folder "submission".
here = fileparts(mfilename('fullpath'));

% Each gives the times in seconds, the channels' names, and the data as samples by channels.
@LOAD@

% ---------------- YOUR WORK: every value below is a stand-in ----------------

@WORK@

% ---------------- Saving: leave this as it is ----------------
out = fullfile(here, 'submission');
[~, ~] = mkdir(out);
answers = {};
@SAVE@
fprintf('Wrote %s\n', out);
end

function [time, names, data] = load_data(folder, name)
file = load(fullfile(folder, [name '.mat']));
time = file.time_s(:);
names = file.channels(:)';
data = file.emg;
end

function names = numbered(count)
names = arrayfun(@(number) sprintf('S%d', number), 1:count, 'UniformOutput', false);
end

function text = quoted(cells)
text = strjoin(cellfun(@(each) ['"' strrep(num2str(each), '"', '""') '"'], cells, 'UniformOutput', false), ',');
end

function file = start_file(folder, name, header)
file = fopen(fullfile(folder, [name '.csv']), 'w', 'n', 'UTF-8');
fprintf(file, '%s\n', quoted(header));
end

function save_table(folder, name, header, table)
file = start_file(folder, name, header);
fprintf(file, [repmat('%.10g,', 1, size(table, 2) - 1) '%.10g\n'], table');
fclose(file);
end

function save_weights(folder, name, muscles, weights)
assert(size(weights, 1) == numel(muscles), '%s needs a row for each muscle; it may be transposed', name);
file = start_file(folder, name, [{'muscle'}, numbered(size(weights, 2))]);
for row = 1:numel(muscles)
    fprintf(file, '%s%s\n', quoted(muscles(row)), sprintf(',%.10g', weights(row, :)));
end
fclose(file);
end

function answers = save_answer(folder, answers, question, value)
answers{end + 1} = quoted({question, value});
file = start_file(folder, 'answers', {'question', 'answer'});
fprintf(file, '%s\n', answers{:});
fclose(file);
end

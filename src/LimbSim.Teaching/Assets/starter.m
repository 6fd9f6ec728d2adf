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

% ---------------- Methods that you may use. Data are samples by channels. ----------------

function [weights, drives] = plain_nmf(data, count)
% data is about drives * weights'. The best of five random starts, by coordinate descent.
best = inf;
for start = 1:5
    w = rand(size(data, 2), count);
    d = rand(size(data, 1), count) * mean(data(:));
    for step = 1:300
        d = descend(d, data * w, w' * w);
        w = descend(w, data' * d, d' * d);
    end
    misfit = norm(data - d * w', 'fro');
    if misfit < best
        [best, weights, drives] = deal(misfit, w, d);
    end
end
end

function factor = descend(factor, target, gram)
for k = 1:size(factor, 2)
    factor(:, k) = max(1e-12, factor(:, k) + (target(:, k) - factor * gram(:, k)) / gram(k, k));
end
end

function [weights, drives] = plain_ica(data, count)
% FastICA in the leading principal components.
[u, s, v] = svd(data - mean(data), 'econ');
white = u(:, 1:count) * sqrt(size(data, 1));
rotation = orth(randn(count));
for step = 1:200
    g = tanh(white * rotation);
    [a, ~, b] = svd(white' * g / size(data, 1) - rotation .* mean(1 - g .^ 2));
    rotation = a * b';
end
weights = v(:, 1:count) * s(1:count, 1:count) * rotation / sqrt(size(data, 1));
drives = white * rotation;
end

function smooth = plain_lowpass(data, cutoff_hz, rate_hz)
% The response of a Butterworth filter of order 4, run both ways, so with no delay. data - smooth is a high-pass.
count = size(data, 1);
hz = [0:count, count - 1:-1:1]' * rate_hz / (2 * count);
smooth = real(ifft(fft([data; flipud(data)]) ./ (1 + (hz / cutoff_hz) .^ 8)));
smooth = smooth(1:count, :);
end

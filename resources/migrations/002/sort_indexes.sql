-- Made once the keys are filled in, which is quicker.

CREATE INDEX orders_by_sort_key ON orders (sort_key);
CREATE INDEX batches_due ON batches (eta, shipment_sort_key, finished)
    WHERE finished = 0 AND eta IS NOT NULL;

-- Builds the dispatches from the history's entries that have not been undone. The lines and batches
-- that an entry replaced say what the customer, lot and expiry were at the time.

INSERT INTO dispatches (entry_id, at_ms, order_serial, order_key, sort_key, order_id, customer,
                        customer_key)
SELECT h.id, h.at_ms, o.serial, o.order_key, o.sort_key, o.order_id,
       (SELECT r.customer FROM replaced_lines r WHERE r.entry_id = h.id
        ORDER BY r.product_id, r.part LIMIT 1),
       (SELECT r.customer_key FROM replaced_lines r WHERE r.entry_id = h.id
        ORDER BY r.product_id, r.part LIMIT 1)
FROM history h
JOIN orders o ON o.order_key = (SELECT MIN(m.order_key || '') FROM moves m WHERE m.entry_id = h.id)
WHERE h.action = 'dispatch' AND NOT EXISTS (SELECT 1 FROM history u WHERE u.undoes = h.id)
ORDER BY h.id;

INSERT INTO dispatch_items (dispatch_number, position, entry_id, product_id, sku, name, quantity,
                            batch_number, reference, lot, expiry)
SELECT d.number, ROW_NUMBER() OVER (PARTITION BY d.number ORDER BY p.sku_key, s.batch_number) - 1,
       d.entry_id, s.product_id, c.sku, c.name, s.dispatched, s.batch_number, s.reference, b.lot,
       b.expiry
FROM dispatches d
JOIN stock_changes s ON s.entry_id = d.entry_id AND s.dispatched > 0
JOIN product_changes c ON c.entry_id = s.entry_id AND c.product_id = s.product_id
JOIN products p ON p.id = s.product_id
LEFT JOIN replaced_batches b
    ON b.entry_id = s.entry_id AND b.product_id = s.product_id AND b.number = s.batch_number;

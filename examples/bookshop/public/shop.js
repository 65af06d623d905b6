// A client as it would be written for morkid/paginate. Nothing here knows what the server is made of.
const { jQuery: $ } = window;
const COLUMNS = ["title", "author.name", "year", "price"];

const table = $("#books").DataTable({
  serverSide: true,
  // DataTables takes a cell for HTML unless it is told otherwise.
  columns: COLUMNS.map((data) => ({ data, render: $.fn.dataTable.render.text() })),
  ajax({ draw, start, length, order, search }, show) {
    const author = $("#author").val();
    const filters = [
      search.value ? ["title,author.name,year", "like", search.value] : [],
      ["and"],
      author ? ["author.id", author] : [],
    ];
    const sort = order.map(({ column, dir }) => (dir === "desc" ? "-" : "") + COLUMNS[column]).join();
    const showPage = ({ items, total }, fault = "") => {
      $("#fault").text(fault);
      show({ draw, data: items, recordsTotal: total, recordsFiltered: total });
    };
    $.getJSON("/books", { page: start / length, size: length, sort, filters: JSON.stringify(filters) })
      .done((page) => showPage(page))
      .fail((reply) =>
        showPage({ items: [], total: 0 }, reply.responseJSON?.detail ?? "The shop did not answer."),
      );
  },
});

$("#author")
  .select2({
    placeholder: "Any",
    allowClear: true,
    width: "14rem",
    ajax: {
      url: "/authors",
      data: ({ term, page = 1 }) => ({
        page: page - 1,
        sort: "name",
        filters: term ? JSON.stringify(["name", "like", term]) : "",
      }),
      processResults: ({ items, last }) => ({
        results: items.map(({ id, name }) => ({ id, text: name })),
        pagination: { more: !last },
      }),
    },
  })
  .on("change", () => table.draw());

require "grape"

class Orders < Grape::API
  format :json
  get(:version) { { Grape: Grape::VERSION } }

  helpers do
    params :order do
      requires :email, type: String, regexp: /@/
      requires :first_name, type: String, regexp: /../
      requires :password, type: String, regexp: { value: /\A(?=.*\d).{8}/, message: "needs 8 characters, with a digit" }
      requires :size, values: %w[S M]
      requires(:address, type: Hash) { requires :zip, regexp: /\A\d{5}\z/ }
      requires :lines, type: Array do
        requires :sku, allow_blank: false
        requires :qty, type: Integer, values: 1..99
      end
    end
  end

  params { use :order }
  post(:orders) { {} }

  namespace :list do
    rescue_from(Grape::Exceptions::ValidationErrors) { |errors| error!(errors, 400) }
    params { use :order }
    post { {} }
  end
end

Rack::Handler::WEBrick.run(Orders, Host: "127.0.0.1", Port: ENV["PORT"])
